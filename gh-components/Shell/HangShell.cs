using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class HangShell : ComponentWithSettings
    {
        public HangShell() : base(Ribbon.Shell, "Hang Shell", "Hang", "fa9797d4-c099-4436-8290-4be2561b008c",
            "Hangs a plan under its own weight and inverts it, to the slope or the rise wanted.",
            "grey bold M2 20 Q12 -8 22 20; blue thin M2 4 Q12 32 22 4; ink fill O2.5 20.5 2 2; ink fill O21.5 20.5 2 2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var plan = ports.InCurves("Plan", "Closed curves seen from above: the edge, and any holes.");
            var points = ports.InList(Kind.Point, "Support Points", "Points at which it stands, each at its own height.").Optional();
            var lines = ports.InCurves("Support Curves", "Curves along which it stands.").Optional();
            var hanging = ports.Settings<HangSettings>("supports", "shell_slope", "rise", "mesh_size");
            var mesh = ports.Out(Kind.Mesh, "Shell", "The shell, facing up.");
            var feet = ports.OutList(Kind.Point, "Feet", "The vertices at which it stands.");
            ports.OutProblems();
            return run =>
            {
                if (points.IsGiven(run))
                    hanging[run].SupportPoints = points[run].SelectMany(LoadingPorts.Numbers).ToArray();
                var shell = HungShell.Create(plan[run], lines[run], hanging[run], run.Context);
                mesh[run] = shell.Mesh;
                feet[run] = shell.Supports();
                run.Show(shell.Report);
            };
        }
    }
}
