using System.Linq;

namespace Dauber.Tests
{
    class FreeformTests
    {
        static Toolpath Line(double y, double speed) =>
            Curves.Through(new[] { new Xyz(0, y, 0), new Xyz(400, y, 0) }).PrintCurves(new[] { speed }, new[] { 30.0 }, null, null, null);

        static Xyz[] Printed(Toolpath toolpath) => toolpath.PrintedCurves().ToArrays().SelectMany(points => points).ToArray();

        public void CurvesArePrintedAtTheirOwnSpeedsAndJoinedIntoOneProgram()
        {
            Toolpath both = Toolpath.Join(new[] { Line(0, 40), Line(200, 80) });
            ToolpathRows rows = both.Rows();
            Check.Sequence(new[] { 40.0, 80.0 }, rows.Speeds.Where((_, row) => rows.Beads[row] > 0).Distinct());
            Check.Near(800, both.PrintedLength, 1e-9);
            Check.Contains("G1", both.EmitCode(Machine.Named("gantry-linuxcnc")).Text());
        }

        public void AToolpathIsMovedAndPlacedButNotScaled()
        {
            Toolpath line = Line(0, 40);
            Xyz[] moved = Printed(line.Transform(new double[] { 0, -1, 0, 5, 1, 0, 0, 7, 0, 0, 1, 0, 0, 0, 0, 1 }));
            Check.Near(5, moved.Last().X, 1e-9);
            Check.Near(407, moved.Last().Y, 1e-9);
            Check.Sequence(moved, Printed(line.Place(new Xyz(5, 7, 0), new Xyz(0, 1, 0), new Xyz(-1, 0, 0))));
            var doubled = new double[] { 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1 };
            Check.Contains("scale", Check.Throws<DauberException>(() => line.Transform(doubled)).Message);
        }
    }
}
