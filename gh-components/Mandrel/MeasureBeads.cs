using System;
using System.IO;
using System.Linq;

namespace Dauber.Components
{
    public sealed class MeasureBeads : ComponentWithSettings
    {
        public MeasureBeads() : base(Ribbon.Mandrel, "Measure Beads", "Beads", "3cd683cc-027e-47d8-808c-a7c0dac23888",
            "Measures beads in profilometer traces, and tests whether their size depends on their angle.",
            "clay fill M4 20 C9 20 8 4 12 4 C16 4 15 20 20 20 Z; grey bold M1 21 L23 21; blue M4 12 L20 12 M4 9 L4 15 M20 9 L20 15") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var file = ports.In(Kind.File, "File", "A table of trace, angle, x and z.").Optional();
            var traces = ports.InList(Kind.Curve, "Traces", "Profiles in the XY plane with the height along Y, in place of a file.").Optional();
            var angles = ports.InList(Kind.Number("°"), "Angles", "The direction of the bead in each trace.").Optional();
            var settings = ports.Settings<BeadQualitySettings>("significance");
            var groups = ports.OutList(Kind.Number("°"), "Angles", "The direction of each bead.");
            var heights = ports.OutList(Kind.Number("mm"), "Heights", "Each bead's height above the substrate.");
            var widths = ports.OutList(Kind.Number("mm"), "Widths", "Each bead's width at half its height.");
            var names = ports.OutList(Kind.Text, "Figures", "The names of the means, the deviations, and F and p by angle.");
            var values = ports.OutList(Kind.Number(""), "Values", "The value of each figure; lengths are in mm.");
            return run =>
            {
                if (!run.HasOneOf(file, traces))
                    return;
                BeadQuality quality = file.IsGiven(run)
                    ? BeadQuality.FromTable(File.ReadAllBytes(file[run]), settings[run], run.Context)
                    : BeadQuality.FromTraces(
                        traces[run].SelectMany(trace => trace).SelectMany(point => new[] { point.X, point.Y }).ToArray(),
                        Array.ConvertAll(traces[run], trace => trace.Length),
                        angles[run] ?? new double[traces[run].Length], settings[run], run.Context);
                run.Show(quality.Report);
                BeadSizes sizes = quality.Sizes();
                groups[run] = sizes.Angles;
                heights[run] = sizes.Heights;
                widths[run] = sizes.Widths;
                names[run] = quality.Report.Figures.Select(figure => figure.Name);
                values[run] = quality.Report.Figures.Select(figure => figure.Value);
            };
        }
    }
}
