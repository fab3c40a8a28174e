using System;

namespace Dauber.Components
{
    public sealed class SurfaceFromGrid : Component
    {
        public SurfaceFromGrid() : base(Ribbon.Surface, "Surface From Grid", "Grid", "cc39de64-e279-460e-b86c-316016097241",
            "Makes the smooth surface through rows of points. It closes where the last row or column repeats the first.",
            "grey fill M2 16 Q6 4 15 4 Q19 6 22 13 Q13 11 9 21 Q6 17 2 16 Z; blue fill O2.5 16 2 2 O7 7.5 2 2 O15 4 2 2 O6 18 2 2 O11.5 10.5 2 2 O19 8 2 2 O9.5 21 2 2 O14.5 14 2 2 O21.5 13 2 2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var points = ports.InList(Kind.Point, "Points", "The points, row after row.");
            var columns = ports.In(Kind.Integer, "Columns", "How many points a row has.");
            var surface = ports.Out(Kind.Value<Surface>(), "Surface", "The surface through every point.");
            return run => surface[run] = Surface.FromGrid(points[run], columns[run]);
        }
    }
}
