using System;

namespace Dauber.Components
{
    public sealed class WrapCurves : ComponentWithSettings
    {
        public WrapCurves() : base(Ribbon.Mandrel, "Wrap Curves", "Wrap", "1962ed26-ae9c-4f25-8a75-769dda92f0f6",
            "Lays your own curves on a mandrel, in the fewest strokes.",
            "ink M1 12 L23 12; grey fill O12 12 9.5 7.5; clay bold M5 15 C8 1 14 23 19 9") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mandrel = ports.In(Kind.Value<Mandrel>(), "Mandrel", "The body.");
            var curves = ports.InCurves("Curves", "Drawn round the body as it was before mounting. They move towards or away from its axis.");
            var reach = ports.Settings<ReachSettings>("standoff", "nozzle_diameter", "max_slope");
            var wrap = ports.Out(Kind.Value<Wrap>(), "Wrap", "The curves on the body, ready to print.");
            return run => wrap[run] = mandrel[run].WrapCurves(curves[run], reach[run], run.Context);
        }
    }
}
