using System;

namespace Dauber.Components
{
    public sealed class DryRun : ComponentWithSettings
    {
        public DryRun() : base(Ribbon.Shell, "Dry Run", "Dry", "f35a62d8-129d-467f-b3ad-e7fac52cd642",
            "Makes a path with the flow off, over the mould's four reference points and along its diagonals.",
            "grey fill M2 2 L22 2 L22 22 L2 22 Z; blue thin M4 20 L20 20 L20 4 L4 4 L20 20 M4 20 L20 4; red fill O4 4 2 2 O20 4 2 2 O4 20 2 2 O20 20 2 2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var path = ports.Settings<PathSettings>("standoff", "speed", "nozzle_diameter");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The dry run.");
            var points = ports.OutList(Kind.Point, "Reference", "The points that it waits over, in order.");
            return run =>
            {
                toolpath[run] = mould[run].DryRun(path[run], run.Context);
                points[run] = mould[run].ReferencePoints();
            };
        }
    }
}
