using System;
using System.Collections.Generic;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>A user's own curves as toolpaths, and toolpaths joined, moved and placed. The document is in centimetres.</summary>
    class CurvesTests
    {
        readonly Canvas canvas = new Canvas(UnitSystem.Centimeters);

        static Curve Line(double y) => Shapes.Polyline(0, y, 0, 40, y, 0);

        static IEnumerable<T> Printed<T>(Node node, Func<ToolpathRows, T[]> column) => node.List<Toolpath>("Toolpath")
            .SelectMany(toolpath => column(toolpath.Rows()).Zip(toolpath.Rows().Beads, (value, bead) => new { value, bead })).Where(row => row.bead > 0).Select(row => row.value);

        static IEnumerable<double> Speeds(Node node) => Printed(node, rows => rows.Speeds).Select(speed => Math.Round(speed, 6));

        Node Print(params object[] curves) => canvas.Add<PrintCurves>().Set("Curves", curves);

        public void AFewCurvesGoToACheckedAndSavedProgramInThreeComponents()
        {
            string folder = Checkout.Scratch("three-components");
            Node rings = Print(Shapes.Circle(50, 50, 0, 30), Shapes.Circle(50, 50, 1, 30), Shapes.Circle(50, 50, 2, 30));
            Node save = canvas.Add<SaveProgram>().Wire("Program", canvas.Add<EmitCode>().Wire("Toolpath", rings)).Set("Folder", folder).Set("Save", true);
            Check.Equal("", string.Concat(canvas.Nodes.Select(node => node.Errors + node.Warnings)));
            Check.Equal(3, canvas.Nodes.Count());
            Node check = canvas.Add<CheckProgram>().Wire("File", save, "Paths");
            Check.Equal(true, check.Item<bool>("Passes"));
            Check.Near(3 * Math.PI * 600 * 50 * 10, rings.Item<Toolpath>("Toolpath").Volume, 0.005 * 2.8e6);
        }

        public void ValuesAreForAllOrByCurve()
        {
            Node print = Print(Line(0), Line(20), Line(40)).Wire("Settings", canvas.Add<MakeTool>().Set("Speed", 70.0).Set("Layer Height", 5.0), "Tool");
            Check.Sequence(new double[] { 70, 70, 70 }, Speeds(print));
            Check.Sequence(new double[] { 30, 30, 30 }, Speeds(print.Set("Speed", 30.0)));
            Check.Sequence(new double[] { 10, 20, 30 }, Speeds(print.Set("Speed", 10.0, 20.0, 30.0)));
            Check.Sequence(new double[] { 100, 150, 200 }, Printed(print.SetTree("Bead Width", new[] { 20.0 }, new[] { 30.0 }, new[] { 40.0 }), rows => rows.Beads));
            Check.Contains("Speed has 2 values for 3 curves: give one value", print.Set("Speed", 10.0, 20.0).Errors);
            Check.Contains("Speed has 2 branches for 3 curves", print.SetTree("Speed", new[] { 10.0 }, new[] { 20.0 }).Errors);
            Check.Contains("Speed has no data", print.SetTree("Speed", new[] { 10.0 }, new double[0], new[] { 20.0 }).Warnings);
        }

        public void ABranchGoesOnAPolylinesCornersOrEvenlyAlongAnyCurve()
        {
            Node print = Print(Shapes.Polyline(0, 0, 0, 10, 0, 0, 10, 0, 0, 10, 90, 0), Line(-30)).SetTree("Speed", new[] { 10.0, 30, 30, 70 }, new[] { 10.0, 20, 40 });
            Check.Sequence(new double[] { 20, 50, 15, 30 }, Speeds(print));
            Check.Near(200, Printed(print, rows => rows.Tips).ElementAt(2).X, 1e-9);
            Check.Equal("", print.Remarks);
            Check.Contains("spread evenly", print.SetTree("Speed", new[] { 10.0, 30, 70 }, new[] { 10.0 }).Remarks);

            Curve square = Shapes.Polyline(0, 0, 0, 40, 0, 0, 40, 60, 0, 0, 60, 0, 0, 0, 0);
            Check.Sequence(new double[] { 15, 25, 35, 25 }, Speeds(Print(square).Set("Speed", 10.0, 20.0, 30.0, 40.0)));
            Check.Sequence(new double[] { 15, 25, 35, 45 }, Speeds(Print(square).Set("Speed", 10.0, 20.0, 30.0, 40.0, 50.0)));

            Node ring = Print(Shapes.Circle(0, 0, 0, 30)).Set("Speed", 20.0, 80.0, 20.0);
            double fastest = Speeds(ring).Max();
            Xyz at = Printed(ring, rows => rows.Tips).ElementAt(Speeds(ring).ToList().IndexOf(fastest));
            Check.Near(80, fastest, 0.2);
            Check.Near(120, Math.Atan2(at.Y, at.X) * 180 / Math.PI, 1);
        }

        public void EachBranchOfCurvesIsAToolpathWithItsOwnValues()
        {
            Node print = canvas.Add<PrintCurves>().SetTree("Curves", new[] { Line(0), Line(20) }, new[] { Line(40) });
            Check.Sequence(new double[] { 10, 20, 30 }, Speeds(print.SetTree("Speed", new[] { 10.0, 20 }, new[] { 30.0 })));
            Check.Sequence(new double[] { 15, 40, 50 }, Speeds(print.SetTree("Speed", new[] { 10.0, 20 }, new[] { 40.0 }, new[] { 50.0 })));
            Check.Equal("{0}:1 {1}:1", print.Shape("Toolpath"));
        }

        public void PlanesTiltTheNozzleFromPointToPoint()
        {
            Func<double, Plane> leaning = sine => new Plane(new Point3d(), new Vector3d(1, 0, 0), new Vector3d(0, Math.Sqrt(1 - sine * sine), sine));
            Node print = Print(Line(0)).Set("Planes", leaning(0), leaning(0.28), leaning(0.6));
            Check.Sequence(new[] { -0.28, -0.6 }, Printed(print, rows => rows.Axes).Select(axis => Math.Round(axis.Y, 9)));
            Node emit = canvas.Add<EmitCode>().Wire("Toolpath", print);
            Check.Contains("cannot-tilt", emit.Errors);
            Check.Equal("", emit.Choose("Machine", "abb-irb4600").Errors);
        }

        public void CopiesAreMovedAndJoinedButNeverScaled()
        {
            Node copies = canvas.Add<TransformToolpath>().Wire("Toolpath", Print(Line(0))).Set("Transform", Shapes.Move(0, 0, 0), Shapes.Move(0, 20, 0), Shapes.Move(0, 40, 0));
            Node joined = canvas.Add<JoinToolpaths>().Wire("Toolpaths", copies, "Toolpath");
            Check.Sequence(new double[] { 0, 200, 400 }, Printed(joined, rows => rows.Tips).Select(tip => tip.Y));
            Check.Equal("", canvas.Add<EmitCode>().Wire("Toolpath", joined).Errors);
            Transform scale = Transform.Identity;
            scale[0, 0] = 2;
            Check.Contains("scale", copies.Set("Transform", scale).Errors);
        }

        public void ARobotPrintsAJobOnItsPlane()
        {
            Node placed = canvas.Add<PlaceToolpath>().Wire("Toolpath", Print(Line(0))).Set("Plane", new Plane(new Point3d(150, 0, 20), new Vector3d(0, 1, 0), new Vector3d(-1, 0, 0)));
            Xyz end = Printed(placed, rows => rows.Tips).Single();
            Check.Sequence(new double[] { 1500, 400, 210 }, new[] { end.X, end.Y, end.Z }.Select(it => Math.Round(it, 6)));
            Node emit = canvas.Add<EmitCode>().Wire("Toolpath", placed).Choose("Machine", "abb-irb4600");
            Check.Near(0, canvas.Add<PlayProgram>().Wire("Program", emit).Item<PolylineCurve>("Arm").Point(0).DistanceTo(new Point3d()), 1e-6);
        }
    }

    class CurvesExampleTests : Example
    {
        protected override string About =>
            "A planter from its rings. Wire your own curves in place of the file, give Speed or Bead Width a value for each, and set Save to write the program.";

        protected override string[] CommandLine => new[] { "curves", "examples/planter.obj", "--bead-width", "30", "--layer-height", "12" };

        protected override void Wire(Canvas canvas)
        {
            Node file = canvas.Add<ReadFile>().Panel("File", "../planter.obj");
            Node print = canvas.Add<PrintCurves>().Wire("Curves", file).Slider("Bead Width", 30, 5, 80).Slider("Layer Height", 12, 2, 30);
            Save(canvas, canvas.Add<EmitCode>().Wire("Toolpath", print));
        }
    }
}
