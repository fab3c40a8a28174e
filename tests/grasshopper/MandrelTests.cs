using System;
using System.IO;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    class MandrelTests
    {
        /// <summary>A point on a cylinder round Y, of radius 20 mm, in a document whose unit is so many mm.</summary>
        internal static Point3d Round(double turns, double y, double unit = 1) =>
            new Point3d(20 * Math.Sin(2 * Math.PI * turns) / unit, y / unit, 20 * Math.Cos(2 * Math.PI * turns) / unit);

        static Node Mount(Canvas canvas, double unit = 1) => canvas.Add<MountBody>()
            .Set("Body", Shapes.Grid(60, (u, v) => Round(u, 40 * v, unit))).Choose("Axis", "y");

        public void ABodyInMetresIsScannedLoftedAndPrinted()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            Node scan = canvas.Add<VirtualScan>().Wire("Mandrel", Mount(canvas, 1000)).Set("Noise", 0.01);
            Node wrap = canvas.Add<WrapPattern>().Wire("Mandrel", canvas.Add<LoftScan>().Wire("Log", scan)).Choose("Pattern", "diamond");
            Check.Equal(1, wrap.List<Curve>("Strokes").Count);
            Check.Equal(wrap.List<Point3d>("Frames").Count, wrap.List<Vector3d>("Normals").Count);
            Node print = canvas.Add<PrintWrap>().Wire("Wrap", wrap).Set("Layers", 2);
            Point3d last = canvas.Add<DeconstructToolpath>().Wire("Toolpath", print).List<Point3d>("Points").Last();
            Check.Near(0.02045, Math.Sqrt(last.X * last.X + last.Z * last.Z), 0.00003);
            Check.Contains("pot life", print.Set("Pot Life", 10.0).Warnings);
        }

        public void ATileAndOwnCurvesAreWrappedOnACloud()
        {
            var canvas = new Canvas();
            Node mount = canvas.Add<MountBody>().Choose("Axis", "y")
                .Set("Points", Enumerable.Range(0, 216).Select(k => Round(k / 24.0, k / 24 * 5)).ToArray());
            Node tiles = canvas.Add<WrapPattern>().Wire("Mandrel", mount).Set("Tile", Shapes.Polyline(0, 0, 0, 1, 2, 0, 2, 0, 0));
            Check.Equal(4, tiles.List<Curve>("Strokes").Count);
            Node own = canvas.Add<WrapCurves>().Wire("Mandrel", mount).Set("Curves", Shapes.Polyline(0, 5, 30, 0, 60, 30));
            Check.Contains("no body under the nozzle", own.Errors);
            Check.That(own.List<Point3d>("Problems").Min(place => place.Y) > 40, "the places are not past the body's end");
            Check.Contains("Body or Points", canvas.Add<MountBody>().Warnings);
        }

        public void AHelixIsUnwrappedIntoItsStages()
        {
            var helix = new PolylineCurve(Enumerable.Range(0, 73).Select(k => Round(k / 36.0, k)));
            Node unwrap = new Canvas().Add<UnwrapHelix>().Set("Curves", helix, helix);
            Check.Near(720, unwrap.Tree<double>("Angles")[0].Last(), 1e-9);
            Check.Equal(73, unwrap.Tree<double>("Feeds")[1].Count);
            Check.Near(2 * 48.004, unwrap.List<PolylineCurve>("Rectified")[0].Point(72).X, 1e-9);
            Check.Near(80 * Math.PI, unwrap.List<PolylineCurve>("Equal Area")[0].Point(72).X, 1e-9);
        }

        public void AScanIsPlannedAndLinesAreJoined()
        {
            var canvas = new Canvas();
            Check.Equal(16, canvas.Add<PlanScan>().Choose("Strategy", "lines").Item<Toolpath>("Toolpath").RowCount);
            Node join = canvas.Add<FewestStrokes>().Set("Curves", Shapes.Polyline(0, 0, 0, 5, 0, 0), Shapes.Polyline(5, 5, 0, 5, 0, 0));
            Check.Equal(3, join.Item<PolylineCurve>("Strokes").PointCount);
        }

        public void BeadsAreMeasuredFromAFileOrFromCurves()
        {
            var canvas = new Canvas(UnitSystem.Centimeters);
            Node table = canvas.Add<MeasureBeads>().Set("File", Path.Combine(Checkout.Root, "examples/bead-traces.csv"));
            Check.Equal(9, table.List<double>("Widths").Count);
            Check.That(table.List<string>("Figures").Contains("width_p"), "there is no p-value");
            var peak = new PolylineCurve(Enumerable.Range(-10, 21).Select(x => new Point3d(x, Math.Max(0, 4 - Math.Abs(x)), 0)));
            Check.Near(40, canvas.Add<MeasureBeads>().Set("Traces", peak).Item<double>("Heights"), 1e-9);
        }
    }

    class MandrelExampleTests : Example
    {
        protected override string About =>
            "A balloon is scanned, and an auxetic net is printed on it. Save the scan's program, run it, and give its log to Loft Scan. " +
            "Choose another pattern, or draw one cell in the XY plane and wire it into Tile. " +
            "For a mesh or a point cloud, put Mount Body in the place of Loft Scan.";

        protected override string[] CommandLine =>
            "mandrel examples/balloon-scan.csv --pattern re-entrant --cell-size 12 --layers 2".Split(' ');

        protected override string[] EarlierCommandLine => "scan --scan-length 100".Split(' ');

        protected override void Wire(Canvas canvas)
        {
            Node machine = canvas.Add<MakeRotary>().Panel("Units Per Turn", "48.004");
            Save(canvas, canvas.Add<EmitCode>().Wire("Toolpath", canvas.Add<PlanScan>().Slider("Scan Length", 100, 10, 300)).Wire("Machine", machine), "scan");
            Node body = canvas.Add<LoftScan>().Panel("File", "../balloon-scan.csv");
            Node wrap = canvas.Add<WrapPattern>().Wire("Mandrel", body).Choose("Pattern", "re-entrant").Slider("Cell Size", 12, 4, 30);
            Node print = canvas.Add<PrintWrap>().Wire("Wrap", wrap).Slider("Layers", 2, 1, 6);
            Save(canvas, canvas.Add<EmitCode>().Wire("Toolpath", print).Wire("Machine", machine));
        }
    }
}
