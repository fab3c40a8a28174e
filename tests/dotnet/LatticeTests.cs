using System;
using System.Linq;

namespace Dauber.Tests
{
    class LatticeTests
    {
        static readonly Xyz Least = new Xyz(-90, -90, -90), Most = new Xyz(90, 90, 90);

        static double Ball(Xyz point) => 90 - Math.Sqrt(point.X * point.X + point.Y * point.Y + point.Z * point.Z);

        public void ASolidUnderLoadBecomesOneProvenLine()
        {
            Cells cells = Volume.Cuboid(new Xyz(0, 0, 50), new Xyz(120, 120, 130)).Divide(new CellSettings { CellSize = 40, CellHeight = 20 });
            Cells graded = cells.Grade(null, new DensitySettings { Loads = new double[] { 60, 60, 80, 10, 0, 0, -100 } });
            Lattice lattice = graded.Trace();
            Toolpath toolpath = lattice.Extrude(new StrutSettings { SagAngle = 0 });
            int[] densities = graded.List(CellKind.Filled).Densities;
            Check.Equal(50, cells.Bed);
            Check.That(densities.Length == 36 && densities[31] == densities.Max() && densities[27] == 1, "the cell under the load is not the densest");
            Check.Equal(1, lattice.Strokes().Count);
            Check.That(!toolpath.Report.IsRefused, "the proof failed");
            Check.Near(lattice.Report.Value("line_length").Value, toolpath.PrintedLength, 1e-6);
        }

        public void AFunctionOutlivesItsVolumeInThoseMadeFromIt()
        {
            double shift = 5;
            Volume grown;
            using (Volume own = Volume.FromFunction(Least, Most, point => Ball(point) - shift))
                grown = own.Offset(5);
            GC.Collect();
            GC.WaitForPendingFinalizers();
            Check.Near(40, grown.Distances(new[] { new Xyz(30, 40, 0) })[0], 1e-12);
        }

        public void AFunctionGivesTheLineOfTheShapeThatItDescribes() => Check.Sequence(
            Volume.Sphere(new Xyz(0, 0, 0), 90).Divide().Trace().Points().Points,
            Volume.FromFunction(Least, Most, Ball).Divide().Trace().Points().Points);

        public void AFunctionThatThrowsFailsTheCall() => Check.Fails(Status.Geometry, "own function failed",
            () => Volume.FromFunction(Least, Most, point => throw new InvalidOperationException()).Divide());
    }
}
