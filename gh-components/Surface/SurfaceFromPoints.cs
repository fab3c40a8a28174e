using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class SurfaceFromPoints : ComponentWithSettings
    {
        public SurfaceFromPoints() : base(Ribbon.Surface, "Surface From Points", "Fit", "15a8385d-cd2f-4171-b907-51dc69acb961",
            "Makes the surface through points that form a grid, or smoothly between scattered, noisy ones, in any order and pose.",
            "grey fill M2 16 Q6 4 15 4 Q19 6 22 13 Q13 11 9 21 Q6 17 2 16 Z; blue fill O6 13 1.7 1.7 O11 8 1.7 1.7 O17 8 1.7 1.7 O11 14 1.7 1.7; red fill O20 19 1.7 1.7") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var points = ports.InList(Kind.Point, "Points", "Points of one sheet, such as a scan.");
            var settings = ports.Settings<FitSettings>("smoothing", "widest_gap");
            var surface = ports.Out(Kind.Value<Surface>(), "Surface", "The surface. It ends at the points' outline and faces upwards.");
            var residual = ports.Out(Kind.Number("mm"), "Residual", "The root mean square by which it misses the points that were kept.");
            var outliers = ports.OutList(Kind.Point, "Outliers", "The points that were left out.");
            return run =>
            {
                Surface fitted = Surface.FromPoints(points[run], settings[run], run.Context);
                surface[run] = fitted;
                residual[run] = fitted.Report.Value("fit_residual").Value;
                outliers[run] = fitted.Report.Findings.Where(finding => finding.Code == "fit-outliers").SelectMany(finding => finding.Locations);
            };
        }
    }
}
