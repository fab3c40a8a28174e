using System;
using System.IO;
using System.Text;

namespace Dauber.Components
{
    public sealed class LoftScan : ComponentWithSettings
    {
        public LoftScan() : base(Ribbon.Mandrel, "Loft Scan", "Loft", "ecba8928-fcab-4ba6-84ef-6525aefaa1a7",
            "Makes a smooth body from a distance sensor's log, without its drop-outs and spikes.",
            "ink M1 12 L23 12; grey fill O12 12 9.5 7.5; blue O6 12 1.2 5 O12 12 1.8 7.5 O18 12 1.2 5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var file = ports.In(Kind.File, "File", "The log: a table of y, angle and reading, or bare readings in the order of the scan.").Optional();
            var log = ports.InList(Kind.Text, "Log", "The log's text or its lines, in place of a file.").Optional();
            var sensor = ports.Settings<SensorSettings>("signal", "low_reading", "low_radius", "high_reading", "high_radius");
            var scan = ports.Settings<ScanSettings>();
            var mandrel = ports.Out(Kind.Value<Mandrel>(), "Mandrel", "The body.");
            var mesh = ports.Out(Kind.Mesh, "Mesh", "The body's surface.");
            return run =>
            {
                if (!run.HasOneOf(file, log))
                    return;
                byte[] content = file.IsGiven(run) ? File.ReadAllBytes(file[run]) : Encoding.UTF8.GetBytes(string.Join("\n", log[run]));
                Mandrel lofted = Mandrel.FromScan(content, scan[run], sensor[run], run.Context);
                mandrel[run] = lofted;
                mesh[run] = lofted.Mesh;
            };
        }
    }
}
