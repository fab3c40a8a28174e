using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class Geodesics : ComponentWithSettings
    {
        public Geodesics() : base(Ribbon.Surface, "Geodesics", "Geodesics", "73835f43-36d3-4b88-b9b5-8c27fd2833e7",
            "Draws the shortest lines on a surface between pairs of points, round its holes and bays.",
            "grey fill M2 16 Q6 4 15 4 Q19 6 22 13 Q13 11 9 21 Q6 17 2 16 Z; clay bold M6 15 Q10 7 18 9; ink fill O6 15 2.2 2.2 O18 9 2.2 2.2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var surface = ports.In(Kind.Value<Surface>(), "Surface", "Any surface.");
            var starts = ports.InList(Kind.Point, "Starts", "Where the lines start: one point for all, or one for each.");
            var ends = ports.InList(Kind.Point, "Ends", "Where they end: one point for all, or one for each.");
            var settings = ports.Settings<GeodesicSettings>("tolerance", "turns");
            var lines = ports.OutCurves("Curves", "The shortest line for each pair.");
            return run => lines[run] = surface[run].Geodesics(
                ForEach(starts[run], ends[run]), ForEach(ends[run], starts[run]), settings[run], run.Context);
        }

        static Xyz[] ForEach(Xyz[] points, Xyz[] others) => points.Length == 1 ? Enumerable.Repeat(points[0], others.Length).ToArray() : points;
    }
}
