using System;
using System.Globalization;
using System.IO;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    class MouldTests
    {
        /// <summary>A square of 800 mm that climbs along X by a quarter, in units of this many mm.</summary>
        static object Incline(double unit = 1) => Shapes.Grid(2, (u, v) => new Point3d(800 * u / unit, 800 * v / unit, 200 * u / unit));

        public void ASurfaceAloneGivesThePapersPerimeterInAnyUnit()
        {
            Node bed = new Canvas(UnitSystem.Meters).Add<OrientOnPinBed>().Set("Surface", Shapes.Dome(0.9, 0.1));
            Check.Equal(25, bed.List<Point3d>("Pins").Count);
            Check.Near(bed.List<double>("Heights").Max() / 1000, bed.List<Point3d>("Pins").Max(pin => pin.Z), 1e-12);

            var canvas = new Canvas(UnitSystem.Meters);
            Node path = canvas.Add<CorrectPath>().Wire("Mould", canvas.Add<OrientOnPinBed>().Set("Surface", Incline(1000)));
            double lap = 2 * (Math.Sqrt(800 * 800 + 200 * 200) - 350) + 2 * 450 + 2 * Math.PI * 150;
            Check.Near(3 * lap + 20, path.Item<Toolpath>("Toolpath").PrintedLength, 1);
            Check.Equal("", path.Warnings + path.Errors);
        }

        public void ASlopeThatIsTooSteepIsAnErrorWithItsPlaces()
        {
            var canvas = new Canvas();
            Node mould = canvas.Add<MouldInPlace>().Set("Surface", Incline());
            Node pattern = canvas.Add<DrawPattern>().Wire("Mould", mould).Choose("Pattern", "spiral");
            Node path = canvas.Add<CorrectPath>().Wire("Mould", mould).Wire("Curves", pattern).Slider("Max Slope", 10, 0, 90);
            Check.Contains("slope of 14°", path.Errors);
            Check.That(path.List<Point3d>("Problems").Count > 10, "the places are not shown");
            Check.Equal("", path.Drag("Max Slope", 15).Errors);
        }

        public void OwnCurvesAreCarriedAndOneOffTheSurfaceIsAnError()
        {
            var canvas = new Canvas();
            Node bed = canvas.Add<OrientOnPinBed>().Set("Surface", Incline());
            Node carry = canvas.Add<CarryCurves>().Wire("Mould", bed).Set("Curves", Shapes.Polyline(0, 400, -5, 800, 400, -5));
            Node path = canvas.Add<CorrectPath>().Wire("Mould", bed).Wire("Curves", carry).Set("Layers", 1);
            Check.Near(Math.Sqrt(800 * 800 + 200 * 200), path.Item<Toolpath>("Toolpath").PrintedLength, 1e-3);
            Check.Contains("off the surface", canvas.Add<CarryCurves>().Wire("Mould", bed).Set("Curves", Shapes.Polyline(0, 400, 0, 900, 400, 0)).Errors);
        }

        public void AClosedSolidIsPrintedOnItsTop()
        {
            Node bed = new Canvas().Add<OrientOnPinBed>().Set("Surface", Shapes.Box(500, 400, 100));
            Check.Near(500 * 400, (double)bed.Item<Mould>("Mould").Report.Value("panel_area"), 1e-6);
        }

        public void APatternIsTheSamePanelAsOnTheCommandLine()
        {
            foreach (string name in new[] { "spiral", "stress" })
            {
                string folder = Checkout.Scratch("same-" + name);
                Checkout.Dauber("panel", "examples/saddle.obj", "--pattern", name, "--out", folder);
                var canvas = new Canvas();
                Node file = canvas.Add<ReadFile>().Panel("File", Path.Combine(Checkout.Root, "examples", "saddle.obj"));
                Node bed = canvas.Add<OrientOnPinBed>().Wire("Surface", file, "Mesh");
                Node path = canvas.Add<CorrectPath>().Wire("Mould", bed).Wire("Curves", canvas.Add<DrawPattern>().Wire("Mould", bed).Choose("Pattern", name));
                var beads = File.ReadLines(Path.Combine(folder, "toolpath.csv")).Skip(1).Select(row => double.Parse(row.Split(',')[7], CultureInfo.InvariantCulture));
                Check.Sequence(beads.Select(bead => Math.Round(bead, 3)), path.Item<Toolpath>("Toolpath").Rows().Beads.Select(bead => Math.Round(bead, 3)));
            }
        }

        public void APatternForAnotherBeadIsAWarningAndCheckPartShowsItsVoids()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            Node bed = canvas.Add<OrientOnPinBed>().Set("Surface", Incline(1000));
            Node pattern = canvas.Add<DrawPattern>().Wire("Mould", bed).Choose("Pattern", "spiral").Slider("Bead Width", 100, 10, 200);
            Node path = canvas.Add<CorrectPath>().Wire("Mould", bed).Wire("Curves", pattern).Set("Bead Width", 50.0);
            Node part = canvas.Add<CheckPart>().Wire("Toolpath", path);
            Check.Contains("drawn for a bead of 100 mm", path.Warnings);
            Check.Near(50, part.Item<double>("Cover"), 3);
            Check.That(part.List<Point3d>("Places").Count > 1000 && part.List<Point3d>("Places").All(place => place.X < 1), "the voids are not shown");
            Check.That(part.Item<Rhino.Geometry.Mesh>("Flaws").Vertices.Count == 6 * part.List<Point3d>("Places").Count, "a flaw has no spot");

            pattern.Drag("Bead Width", 50);
            Check.Equal("", path.Warnings + part.Warnings);
            Check.That(part.Item<double>("Cover") > 97 && part.Item<double>("Heap") < 1.3, "the panel is not whole");
            Check.Contains("max_heap is 1.01", part.Set("Max Heap", 1.01).Warnings);
        }

        public void TheNozzleRestsOnItsUphillEdge()
        {
            var canvas = new Canvas();
            Node rest = canvas.Add<RestNozzle>().Wire("Mould", canvas.Add<MouldInPlace>().Set("Surface", Incline()));
            rest.Set("Points", Shapes.Points(375, 400, 0, 2000, 0, 0));
            Check.Near(100, rest.Item<Point3d>("Tips").Z, 1e-9);
            Check.Sequence(new[] { true, false }, rest.List<bool>("Touches"));
            Check.Near(0, canvas.Add<FlattestDirection>().Set("Surface", Incline()).Item<double>("Height"), 1e-4);
        }

        public void AJobIsSavedOnlyWhenAsked()
        {
            string folder = Checkout.Scratch("run-job"), saved = Path.Combine(folder, "out", "program.ngc");
            Checkout.Dauber("panel", "examples/saddle.obj", "--out", folder);
            Node job = new Canvas().Add<RunJob>().Panel("Job", Path.Combine(folder, "job.json"));
            Check.That(job.List<string>("Files").Contains("program.ngc") && !File.Exists(saved), "it was saved unasked");
            Check.Equal("", job.Toggle("Save", true).Errors);
            Check.Equal(File.ReadAllText(Path.Combine(folder, "program.ngc")), File.ReadAllText(saved));
        }
    }

    class PanelExampleTests : Example
    {
        protected override string About =>
            "A concrete panel on the pin bed. Wire your own surface or mesh in place of the file, try the patterns, " +
            "and set Save to write the program.";

        protected override string[] CommandLine => new[] { "panel", "examples/saddle.obj", "--layers", "4", "--standoff", "18" };

        protected override void Wire(Canvas canvas)
        {
            Node file = canvas.Add<ReadFile>().Panel("File", "../saddle.obj");
            Node bed = canvas.Add<OrientOnPinBed>().Wire("Surface", file, "Mesh").Slider("Pin Pitch", 220, 50, 500).Show("Table");
            Node pattern = canvas.Add<DrawPattern>().Wire("Mould", bed).Slider("Fillet Radius", 150, 0, 400);
            Node path = canvas.Add<CorrectPath>().Wire("Mould", bed).Wire("Curves", pattern).Slider("Layers", 4, 1, 10).Slider("Standoff", 18, 5, 50);
            Node program = canvas.Add<EmitCode>().Wire("Toolpath", path).Show("Time");
            Save(canvas, program);
            canvas.Add<SavePreview>().Wire("Toolpath", path).Wire("Program", program).Wire("Mould", bed).Panel("File", "out/panel/preview.html").Toggle("Save", false);
        }
    }
}
