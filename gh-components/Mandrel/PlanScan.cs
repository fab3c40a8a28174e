using System;

namespace Dauber.Components
{
    public sealed class PlanScan : ComponentWithSettings
    {
        public PlanScan() : base(Ribbon.Mandrel, "Plan Scan", "Scan", "48a70cf3-4446-44c0-b5b8-2d5c451bba37",
            "Plans the motion that carries a laser over a turning body, in rings or lengthwise lines.",
            "ink M1 16 L23 16; grey fill O12 16 8.5 6; red M12 5 L12 10; ink fill M8 1 L16 1 L16 6 L8 6 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var scan = ports.Settings<ScanSettings>("strategy", "scan_start", "scan_length", "scan_spacing", "scan_angles", "dwell", "laser_offset");
            var sensor = ports.Settings<SensorSettings>("high_radius");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The scan, with the flow off throughout.");
            return run => toolpath[run] = Mandrel.PlanScan(scan[run], sensor[run]);
        }
    }
}
