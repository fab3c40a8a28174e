using System;
using System.Collections.Generic;

namespace Dauber.Components
{
    public sealed class UnwrapHelix : ComponentWithSettings
    {
        public UnwrapHelix() : base(Ribbon.Mandrel, "Unwrap Helix", "Unwrap", "ef066148-4a65-4516-8ee1-c9c4f7702675",
            "Turns any path round an axis into continuous angle, axial position and radius, with feeds for a constant speed.",
            "grey fill M11 4 L23 4 L23 20 L11 20 Z; grey O7 12 5 8; clay bold M3 17 Q7 21 11 14 L22 6") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var curves = ports.InCurves("Curves", "Paths of the nozzle's tip, by any number of turns either way.");
            var settings = ports.Settings<UnwrapSettings>("axis_point", "axis_direction", "speed", "units_per_turn", "keep_straight");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The curves as a toolpath round Y.");
            var polar = ports.OutCurves("Polar", "X is the angle, at a millimetre a degree; Y is the axial position and Z the radius.");
            var equalArea = ports.OutCurves("Equal Area", "X is the arc from angle 0 at each point's own radius.");
            var rectified = ports.OutCurves("Rectified", "X is in the machine's units per turn.");
            var angles = ports.OutTree(Kind.Number("°"), "Angles", "For each curve, the angle of each point, counting whole turns.");
            var feeds = ports.OutTree(Kind.Number("rectified units per second"), "Feeds", "For each curve, the feed of the segment that ends at each point.");
            var transform = ports.Out(Kind.Transform, "Transform", "Carries the axis onto Y.");
            return run =>
            {
                Unwrapped unwrapped = curves[run].UnwrapHelix(settings[run], run.Context);
                UnwrappedPlaces places = unwrapped.Places();
                run.Show(unwrapped.Report);
                toolpath[run] = unwrapped.Toolpath();
                polar[run] = unwrapped.Stage(UnwrapStage.Polar);
                equalArea[run] = unwrapped.Stage(UnwrapStage.EqualArea);
                rectified[run] = unwrapped.Stage(UnwrapStage.Rectified);
                angles[run] = ByCurve(places.Angles, places.Lengths);
                feeds[run] = ByCurve(places.Feeds, places.Lengths);
                transform[run] = unwrapped.Pose();
            };
        }

        static double[][] ByCurve(double[] values, int[] lengths)
        {
            var rest = new Queue<double>(values);
            return Array.ConvertAll(lengths, length => Array.ConvertAll(new double[length], _ => rest.Dequeue()));
        }
    }
}
