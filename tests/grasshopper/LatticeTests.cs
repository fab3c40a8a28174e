using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Tests
{
    class LatticeTests
    {
        static Node Box(Canvas canvas, params double[] corners) => canvas.Add<ShapeVolume>().Choose("Shape", "box")
            .Set("From", Shapes.Points(corners)[0]).Set("To", Shapes.Points(corners)[1]);

        static Node Divide(Canvas canvas, Node volume) =>
            canvas.Add<DivideIntoCells>().Wire("Volume", volume).Set("Cell Size", 40.0).Set("Cell Height", 20.0);

        static double DistanceAt(Canvas canvas, Node volume, params double[] point) =>
            canvas.Add<MeasureVolume>().Wire("Volume", volume).Set("Points", Shapes.Points(point)).Item<double>("Distances");

        public void EveryStepShowsOnItsOwnInTheDocumentsUnits()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            Node volume = canvas.Add<MakeVolume>().Set("Solid", Shapes.Box(0.12, 0.12, 0.08)), cells = Divide(canvas, volume);
            Node density = canvas.Add<GradeDensity>().Wire("Cells", cells).Set("Radius", 10.0)
                .Set("Load Points", new Point3d(0.06, 0.06, 0.08)).Set("Forces", new Vector3d(0, 0, -100));
            Node line = canvas.Add<TraceLattice>().Wire("Cells", density), toolpath = canvas.Add<ExtrudeLattice>().Wire("Lattice", line);
            Check.Equal("", toolpath.Errors);
            Check.Equal(36, cells.List<Point3d>("Centres").Count);
            Check.Equal(8, density.List<int>("Densities")[31]);
            foreach (var shown in new[] { volume.Preview("Volume"), cells.Preview("Cells"), line.Preview("Lattice") })
                Check.Near(0.08, shown.Single().GetBoundingBox(true).Max.Z, 0.002);
            Check.Near(0.08, density.Item<RhinoMesh>("Dense").GetBoundingBox(true).Max.Z, 1e-6);
            Check.That(toolpath.Item<Toolpath>("Toolpath").Report.Value("deflection") > 0, "the deflection is missing");
        }

        public void ShapesCombineIntoATableThatNeedsSupport()
        {
            var canvas = new Canvas();
            Node table = canvas.Add<CombineVolumes>().Wire("Volume", Box(canvas, 0, 0, 0, 120, 40, 100))
                .Wire("Others", Box(canvas, 40, -9, -9, 200, 50, 80), "Volume").Choose("Operation", "difference");
            Check.Near(-13, DistanceAt(canvas, canvas.Add<OffsetVolume>().Wire("Volume", table).Set("Distance", -3.0), 50, 20, 40), 1e-9);
            Check.Near(80, Divide(canvas, table).Item<RhinoMesh>("Support").GetBoundingBox(true).Max.Z, 1e-6);
            Check.Near(15, DistanceAt(canvas, canvas.Add<GyroidVolume>().Wire("Volume", Box(canvas, 0, 0, 0, 600, 600, 600)), 300, 300, 300), 1e-9);
        }

        public void SamplesAndAFieldGiveVolumeAndDensity()
        {
            var canvas = new Canvas();
            Node samples = canvas.Add<SampledVolume>().Set("First", new Point3d(0, 0, 0)).Set("Last", new Point3d(40, 40, 80))
                .Set("Counts", 2, 2, 2).Set("Distances", 40.0, 40.0, 40.0, 40.0, -40.0, -40.0, -40.0, -40.0);
            Node density = canvas.Add<GradeDensity>().Wire("Cells", Divide(canvas, samples)).Set("Field", 1.0, 0.0);
            Check.Sequence(new[] { 8, 1 }, density.List<int>("Densities"));
        }

        public void ACurveThatFallsTooSteeplyIsShownWhereItDoes()
        {
            var canvas = new Canvas();
            Node own = canvas.Add<CurvesToLattice>().Set("Curves", Shapes.Polyline(0, 0, 0, 20, 0, 20, 23.5, 0, 0)).Set("Taper", 30.0);
            Node toolpath = canvas.Add<ExtrudeLattice>().Wire("Lattice", own);
            Check.Contains("the nozzle hits the strut", toolpath.Errors);
            Check.Equal(23.5, toolpath.Item<Point3d>("Problems").X);
        }
    }

    class LatticeExampleTests : Example
    {
        protected override string About =>
            "A stool as one continuous line of struts, for a robot. Drag Cell Size and Overhang and watch the support. " +
            "Wire your own solid to Divide into Cells, and give Grade Density your loads.";

        protected override string[] CommandLine => new[]
        {
            "lattice", "examples/stool.obj", "--cell-size", "40", "--overhang", "45", "--boundary-density", "2",
        };

        protected override void Wire(Canvas canvas)
        {
            Node solid = canvas.Add<ReadFile>().Panel("File", "../stool.obj");
            Node cells = canvas.Add<DivideIntoCells>().Wire("Volume", solid, "Mesh").Slider("Cell Size", 40, 20, 100).Slider("Overhang", 45, 0, 90);
            Node density = canvas.Add<GradeDensity>().Wire("Cells", cells).Slider("Boundary Density", 2, 1, 10);
            Node toolpath = canvas.Add<ExtrudeLattice>().Wire("Lattice", canvas.Add<TraceLattice>().Wire("Cells", density));
            Save(canvas, canvas.Add<EmitCode>().Wire("Toolpath", toolpath).Choose("Machine", "abb-irb4600").Show("Time"));
        }
    }
}
