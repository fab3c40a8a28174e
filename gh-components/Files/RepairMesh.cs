using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class RepairMesh : Component
    {
        public RepairMesh() : base(Ribbon.Files, "Repair Mesh", "Repair", "6f1e7a52-93c4-4b8d-a1f0-2c5d8e47b302",
            "Welds seams, drops collapsed and doubled triangles, closes cracks and small holes, and turns the mesh outward. " +
            "Real openings, cavities and separate parts are kept.",
            "grey fill M2 21 L12 3 L22 21 Z; green fill M7 12 L17 12 L12 21 Z; ink thin M2 21 L12 3 L22 21 Z M7 12 L17 12 L12 21 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mesh = ports.In(Kind.Mesh, "Mesh", "A scan, or any mesh with faults.");
            var repaired = ports.Out(Kind.Mesh, "Repaired", "The mended mesh; the same mesh if it was clean.");
            var closed = ports.Out(Kind.Switch, "Closed", "Whether it is now a closed solid.");
            var places = ports.OutList(Kind.Point, "Places", "Where it was changed, and where faults were left.");
            ports.OutProblems();
            return run =>
            {
                Repaired result = mesh[run].Repair(run.Context);
                run.Show(result.Report);
                repaired[run] = result.Mesh;
                closed[run] = result.Mesh.IsClosed;
                places[run] = result.Report.Findings.SelectMany(finding => finding.Locations);
            };
        }
    }
}
