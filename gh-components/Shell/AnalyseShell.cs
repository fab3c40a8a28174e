using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class AnalyseShell : ComponentWithSettings
    {
        public AnalyseShell() : base(Ribbon.Shell, "Analyse Shell", "Analyse", "32a6ce35-959d-4b9e-b03a-7a1437581791",
            "Finds how a thin shell moves and what it bears, under its own weight and point loads.",
            "grey bold M2 21 Q12 1 22 21; red M12 1 L12 9 M9 6 L12 9 L15 6; blue thin M2 21 Q12 10 22 21") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mesh = ports.In(Kind.Mesh, "Shell", "The shell's middle surface. It is analysed with the triangles that it has.");
            var loading = new LoadingPorts(ports, "supports", "shell_thickness", "modulus", "density");
            var analysis = ports.Out(Kind.Value<ShellAnalysis>(), "Analysis", "For Stress Ribs.");
            var moves = ports.OutList(Kind.Vector, "Displacements", "How far each vertex moves, in mm.");
            var stresses = ports.OutTree(Kind.Number("MPa"), "Stresses", "For each vertex xx, yy, zz, xy, yz and zx, on the upper face and then the lower.");
            return run =>
            {
                var solved = ShellAnalysis.Create(mesh[run], loading[run], run.Context);
                double[] all = solved.Stresses();
                analysis[run] = solved;
                moves[run] = solved.Displacements();
                stresses[run] = Enumerable.Range(0, all.Length / 12).Select(vertex => new ArraySegment<double>(all, 12 * vertex, 12).ToArray());
            };
        }
    }
}
