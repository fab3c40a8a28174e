using System;

namespace Dauber.Components
{
    public sealed class PrintCurves : ComponentWithSettings
    {
        const string ByCurve = " One for all, a list with one for each curve, or a branch for each curve with its values from start to end.";

        public PrintCurves() : base(Ribbon.Toolpath, "Print Curves", "Print", "2f9447ab-40ea-4798-a477-d2bc469b5430",
            "Makes a toolpath of your own curves, where they are and in their order, with travel between them.",
            "clay bold M2 21 Q7 13 12 18 Q16 22 21 16 M2 14 Q7 6 12 11; ink fill M10 1 L18 1 L18 4 L15.5 9 L12.5 9 L10 4 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var curves = ports.InList(Course.Kind, "Curves", "Each is the underside of a bead, so one at Z = 0 lies on the bed.");
            var speeds = ports.InBranches(Kind.Number("mm/s"), "Speed", "Left empty, the tool's, or 100." + ByCurve, curves);
            var widths = ports.InBranches(Kind.Number("mm"), "Bead Width", "Left empty, the tool's, or 50." + ByCurve, curves);
            var heights = ports.InBranches(Kind.Number("mm"), "Layer Height", "Left empty, the tool's, or 10." + ByCurve, curves);
            var planes = ports.InBranches(Kind.Plane, "Planes", "The nozzle points against their Z and faces along their X; upright if empty." + ByCurve, curves);
            var bead = ports.Settings<CurveSettings>("standoff", "filament_diameter");
            var travel = ports.Settings<TravelSettings>();
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "For any machine that can reach it.");
            return run =>
            {
                var along = new Courses(curves[run], run);
                Func<double[]> speed = along.Numbers(speeds), width = along.Numbers(widths), height = along.Numbers(heights);
                Func<Xyz[]> axis = along.Directions(planes, column: 2), facing = along.Directions(planes, column: 0);
                toolpath[run] = along.Curves().PrintCurves(speed(), width(), height(), axis(), facing(), bead[run], travel[run], run.Context);
            };
        }
    }
}
