using System;

namespace Dauber.Components
{
    public sealed class AlignScan : Component
    {
        public AlignScan() : base(Ribbon.Shell, "Align Scan", "Align", "60edb6b2-8025-4414-83ab-f8a3b7d3589f",
            "Aligns a point cloud to any design, and measures each point's distance from it.",
            "grey bold M1 21 Q12 9 23 21; blue fill O6 7 1.5 1.5 O11 3 1.5 1.5 O17 2.5 1.5 1.5 O22 5 1.5 1.5; ink M13 6 L12 12 M10 9.5 L12 12 L14.5 10") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var design = ports.In(Kind.Mesh, "Design", "What was meant.");
            var scan = ports.InList(Kind.Point, "Scan", "Points of what was made. The two need overlap only in part.");
            var align = ports.In(Kind.Choice<Alignment>(), "Align", "How the scan is brought to the design.").Optional(Alignment.Search);
            var pose = ports.Out(Kind.Transform, "Transform", "What carries the scan to the design.");
            var points = ports.OutList(Kind.Point, "Points", "The aligned points that are over the design.");
            var deviations = ports.OutList(Kind.Number("mm"), "Deviations", "How far each is from it, on the side of its normals.");
            ports.OutProblems();
            return run =>
            {
                var aligned = ScanAlignment.Create(design[run], scan[run], align[run], run.Context);
                ScanDeviations over = aligned.Deviations();
                pose[run] = aligned.Pose();
                points[run] = over.Points;
                deviations[run] = over.Deviations;
                run.Show(aligned.Report);
            };
        }
    }
}
