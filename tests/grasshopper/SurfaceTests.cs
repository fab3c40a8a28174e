using System;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Tests
{
    class SurfaceTests
    {
        /// <summary>A bowl of radius 2 at its bottom, in metres.</summary>
        static Point3d Bowl(double x, double y) => new Point3d(x, y, (x * x + y * y) / 4);

        public void AScanInMetresIsFittedMeasuredAndMeshed()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            var random = new Random(1);
            Point3d[] scan = Enumerable.Range(0, 2000).Select(_ => Bowl(random.NextDouble() - 0.5, random.NextDouble() - 0.5))
                .Select(point => new Point3d(point.X, point.Y, point.Z + (random.NextDouble() - 0.5) / 1000)).ToArray();
            scan[9] = new Point3d(0.1, 0.2, 0.3);
            Node fit = canvas.Add<SurfaceFromPoints>().Set("Points", scan);
            Check.Near(1 / Math.Sqrt(12), fit.Item<double>("Residual"), 0.02);
            Check.Near(0, fit.Item<Point3d>("Outliers").DistanceTo(scan[9]), 1e-9);

            Node measure = canvas.Add<MeasureSurface>().Wire("Surface", fit)
                .Set("Points", Shapes.Points(2, 0, 0, 0.4, 0, 1)).Set("Direction", new Vector3d(0, 0, -1));
            Check.Contains("1 of 2 points miss", measure.Warnings);
            Check.Equal(1, measure.Item<int>("Indices"));
            Check.Near(0.04, measure.Item<Point3d>("Points").Z, 1e-4);
            Check.Near(Math.Atan(0.2) * 180 / Math.PI, measure.Item<double>("Slopes"), 0.1);

            Node mesh = canvas.Add<MeshSurface>().Wire("Surface", fit);
            Check.Near(0.5, mesh.Item<RhinoMesh>("Mesh").GetBoundingBox(true).Max.X, 0.005);
        }

        public void AGridIsPassedThroughAndItsCurvatureRead()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            Node grid = canvas.Add<SurfaceFromGrid>().Set("Columns", 5)
                .Set("Points", Enumerable.Range(0, 25).Select(at => Bowl(at % 5 / 4.0 - 0.5, at / 5 / 4.0 - 0.5)).ToArray());
            Node measure = canvas.Add<MeasureSurface>().Wire("Surface", grid).Set("Points", Shapes.Points(0, 0, -1));
            Check.Near(1 / 2000.0, measure.Item<double>("Least Curvatures"), 1e-12);
            Check.Near(1 / 2000.0, measure.Item<double>("Greatest Curvatures"), 1e-12);
            Check.Contains("do not make a grid", grid.Set("Columns", 4).Errors);
        }

        public void GeodesicsFanOutOverTheFacesOfABox()
        {
            Node lines = new Canvas().Add<Geodesics>().Set("Surface", Shapes.Box(100, 100, 100))
                .Set("Starts", Shapes.Points(0, 0, 0)).Set("Ends", Shapes.Points(100, 100, 100, 100, 100, 0));
            double[] lengths = lines.List<PolylineCurve>("Curves")
                .Select(line => Enumerable.Range(1, line.PointCount - 1).Sum(at => line.Point(at).DistanceTo(line.Point(at - 1)))).ToArray();
            Check.Near(100 * Math.Sqrt(5), lengths[0], 1e-6);
            Check.Near(100 * Math.Sqrt(2), lengths[1], 1e-6);
        }

        public void PointsOnALineAreToldSo() =>
            Check.Contains("one line", new Canvas().Add<SurfaceFromPoints>().Set("Points", Shapes.Points(0, 0, 0, 1, 1, 1, 2, 2, 2)).Errors);
    }
}
