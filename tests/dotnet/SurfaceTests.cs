using System;
using System.Linq;

namespace Dauber.Tests
{
    class SurfaceTests
    {
        /// <summary>A quarter of a cylinder of radius 100 about Z, 50 high, with Rhino's knots.</summary>
        static Surface Quarter() => Surface.FromNurbs(new[] { 2, 1, 3, 2 }, new[] { 0, 0, 1, 1.0 }, new[] { 0, 1.0 },
            new[] { new Xyz(100, 0, 0), new Xyz(100, 0, 50), new Xyz(100, 100, 0), new Xyz(100, 100, 50), new Xyz(0, 100, 0), new Xyz(0, 100, 50) },
            new[] { 1, 1, Math.Sqrt(0.5), Math.Sqrt(0.5), 1, 1 });

        public void ARationalSurfaceIsEvaluatedTrimmedAndMeshed()
        {
            SurfaceSamples middle = Quarter().At(new[] { 0.5, 0.5 });
            Check.Near(100 * Math.Sqrt(0.5), middle.Points[0].X, 1e-12);
            Check.Near(-0.01, middle.Curvatures[0], 1e-15);
            Check.Near(90, middle.Slopes[0], 1e-12);
            Curves half = Curves.Through(new[] { new Xyz(0, 0, 0), new Xyz(1, 0, 0), new Xyz(1, 1, 0), new Xyz(0, 0, 0) });
            Check.Near(Math.PI * 1250, Quarter().Trimmed(half).Tessellate(0.001).Area, 0.5);
        }

        public void AProjectionSaysWhichPointsHit()
        {
            SurfaceSamples hits = Quarter().Project(new[] { new Xyz(0, 60, 70), new Xyz(0, 60, 20) }, new Xyz(1, 0, 0));
            Check.Sequence(new[] { 1 }, hits.Sources);
            Check.Near(80, hits.Points[0].X, 1e-9);
        }

        public void AGeodesicOnACylinderIsAHelix()
        {
            Xyz[] line = Quarter().Geodesics(new[] { new Xyz(100, 0, 0) }, new[] { new Xyz(0, 100, 50) }).ToArrays().Single();
            Check.That(line.Length > 50, "the line is too coarse for its tolerance");
            Array.ForEach(line, point => Check.Near(100 * Math.Atan2(point.Y, point.X) / Math.PI, point.Z, 0.01));
        }

        public void PointsAreFittedWithSettings()
        {
            Xyz[] rough = Enumerable.Range(0, 400).Select(at => new Xyz(at % 20 * 10, at / 20 * 10, (at + at / 20) % 2 * 0.2 + Math.Sin(at * at) / 5)).ToArray();
            Check.Equal(0, Surface.FromPoints(rough).Report.Value("fit_residual"));
            Check.Near(0.17, Surface.FromPoints(rough, new FitSettings { Smoothing = 150 }).Report.Value("fit_residual").Value, 0.02);
        }

        public void BadInputIsNamed()
        {
            Check.Fails(Status.Geometry, "at least 3 points", () => Surface.FromPoints(new Xyz[0]));
            Check.Fails(Status.NotFinite, "point 1", () => Surface.FromPoints(new[] { new Xyz(0, 0, 0), new Xyz(double.NaN, 0, 0), new Xyz(0, 1, 0) }));
            Check.Fails(Status.Setting, "shape has 1 numbers", () => Surface.FromNurbs(new[] { 3 }, null, null, null, null));
            Check.Fails(Status.Setting, "1 starts and 0 ends", () => Quarter().Geodesics(new Xyz[1], new Xyz[0]));
            Check.Fails(Status.TooLarge, "raise it", () => Quarter().Tessellate(1e-12));
        }
    }
}
