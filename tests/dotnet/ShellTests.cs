using System;
using System.Linq;

namespace Dauber.Tests
{
    class ShellTests
    {
        static Curves Square(double side) =>
            Curves.Through(new[] { new Xyz(0, 0, 0), new Xyz(side, 0, 0), new Xyz(side, side, 0), new Xyz(0, side, 0), new Xyz(0, 0, 0) });

        static HungShell Pavilion() => HungShell.Create(Square(2500), null, new HangSettings { MeshSize = 125 });

        static PanelSet Divided(HungShell shell) => PanelSet.Create(
            Surface.FromMesh(shell.Mesh), null, new DivisionSettings { Panels = 5 }, new BedSettings { BedLength = 1400, BedWidth = 1400 });

        static void Near(double expected, double? found, double slack) =>
            Check.That(Math.Abs(expected - (double)found) <= slack, $"{found} is not within {slack} of {expected}");

        public void ThePavilionIsHungDividedRibbedAndScheduled()
        {
            HungShell shell = Pavilion();
            Near(30, shell.Report.Value("shell_slope"), 1e-6);
            var analysis = ShellAnalysis.Create(shell.Mesh);
            Check.That(analysis.Displacements().Min(move => move.Z) < 0, "it sags under its own weight");

            PanelSet set = Divided(shell);
            Toolpath[] paths = Enumerable.Range(0, set.Count).Select(index => set.Panel(index).Mould).Select(mould =>
                mould.CastFill(mould.CorrectPath(mould.Ribs(analysis).Curves, new PathSettings { SpareCrossings = true }))).ToArray();
            Check.Equal(5, paths.Count(path => !path.Report.IsRefused && path.Report.Value("cast_volume") > 0));
            Check.Equal(7, PanelSet.Schedule(paths).Trim().Split('\n').Length);
            Check.Fails(Status.Index, "there is no panel 5", () => set.Panel(5));
        }

        public void AScanThatIsHighLowersThePinsAndTouchedPointsMoveTheJob()
        {
            Mould mould = Divided(Pavilion()).Panel(0).Mould;
            Xyz[] scan = mould.PredictSheet().Places().Select(place => new Xyz(place.X, place.Y, place.Z + 1)).ToArray();
            AsBuilt built = mould.CompareScan(ScanAlignment.Create(mould.Mesh, scan, Alignment.None));
            Near(1, built.Deviations().Average(), 0.01);
            Near(-1, built.PinMoves()[24], 0.05);

            Xyz[] reference = mould.ReferencePoints();
            var found = Registration.Create(reference, reference.Select(point => new Xyz(100 - point.Y, point.X, point.Z)).ToArray(), 1);
            Near(90, found.Turn, 1e-9);
            Near(100, found.Placement.X, 1e-9);
            Check.Equal(0, found.MoveToolpath(mould.DryRun()).Volume);
        }

        public void AShellWithNoSupportsIsRefused() =>
            Check.Fails(Status.Geometry, "no supports", () => HungShell.Create(Square(1000), null, new HangSettings { Supports = Supports.Given }));
    }
}
