using System;

namespace Dauber.Components
{
    public sealed class ReliefFromCurves : ComponentWithSettings
    {
        public ReliefFromCurves() : base(Ribbon.Sleeve, "Relief From Curves", "Relief", "7247243f-27ee-4d28-85c0-6bf718413b18",
            "Makes a relief for a sleeve from closed curves. A curve within another is a hole.",
            "clay fill M3 21 L10 3 L14 3 L21 21 L16.5 21 L15 17 L9 17 L7.5 21 Z; white fill M12 8 L14 13.5 L10 13.5 Z; grey bold M1 22 L23 22") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var curves = ports.InCurves("Curves", "Closed curves seen from above: X runs round the sleeve, and Y along it.");
            var settings = ports.Settings<ReliefSettings>("relief_height", "relief_mirror", "relief_invert");
            var relief = ports.Out(Kind.Value<Relief>(), "Relief", "For the Sleeve component.");
            return run => relief[run] = Relief.FromCurves(curves[run], settings[run]);
        }
    }
}
