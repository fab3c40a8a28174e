using System;

namespace Dauber.Components
{
    public sealed class VirtualScan : ComponentWithSettings
    {
        public VirtualScan() : base(Ribbon.Mandrel, "Virtual Scan", "Rehearse", "9cbe0004-8aab-4df2-adb2-deca49e08145",
            "Rehearses a scan on a known body, and gives the log that a noisy sensor would write.",
            "ink M1 16 L23 16; grey fill O12 16 8.5 6; red M2 6 L5 3 L8 8 L11 2 L14 7 L17 3 L19 6 L22 4") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mandrel = ports.In(Kind.Value<Mandrel>(), "Mandrel", "The true body.");
            var scan = ports.Settings<ScanSettings>("strategy", "scan_start", "scan_length", "scan_spacing", "scan_angles");
            var sensor = ports.Settings<SensorSettings>("low_radius", "high_radius");
            var noise = ports.Settings<NoiseSettings>("noise", "seed");
            var log = ports.Out(Kind.Text, "Log", "The log as one text, for Loft Scan.");
            return run => log[run] = mandrel[run].VirtualScan(scan[run], sensor[run], noise[run], run.Context);
        }
    }
}
