using System;
using System.Linq;
using System.Text;

namespace Dauber.Tests
{
    class MandrelTests
    {
        static Xyz At(double degrees, double y, double radius) =>
            new Xyz(radius * Math.Sin(degrees * Math.PI / 180), y, radius * Math.Cos(degrees * Math.PI / 180));

        static Mandrel Cylinder() => Mandrel.FromPoints(
            Enumerable.Range(0, 240).Select(k => At(k * 15, k / 24 * 5, 20)).ToArray(), new BodySettings { Axis = BodyAxis.Y });

        public void AHelixKeepsItsTurnsAndGetsItsFeeds()
        {
            var helix = Curves.Through(Enumerable.Range(0, 73).Select(k => At(-10 * k, k * 0.1, 36)).ToArray());
            var unwrapped = helix.UnwrapHelix(new UnwrapSettings { Speed = 20, UnitsPerTurn = 360 });
            UnwrappedPlaces places = unwrapped.Places();
            double step = Math.Sqrt(Math.Pow(2 * Math.PI, 2) + 0.01);
            Check.Near(-720, places.Angles.Last(), 1e-9);
            Check.Near(20 * Math.Sqrt(100.01) / step, places.Feeds.Last(), 1e-9);
            Check.Near(-4 * Math.PI * 36, unwrapped.Stage(UnwrapStage.EqualArea).ToArrays()[0].Last().X, 1e-9);
            Check.Near(72 * step / 20, unwrapped.Toolpath().Duration, 1e-9);
        }

        public void AVirtualScanIsLoftedWrappedAndPrinted()
        {
            string log = Cylinder().VirtualScan(noise: new NoiseSettings { Noise = 0.01 });
            Wrap wrap = Mandrel.FromScan(Encoding.UTF8.GetBytes(log)).WrapPattern(null, new TilingSettings { Pattern = Tiling.Diamond });
            Check.Equal(1, wrap.Strokes.Count);
            ToolpathRows rows = wrap.Print(new InkSettings { Layers = 2 }).Rows();
            foreach (int row in Enumerable.Range(0, rows.Tips.Length).Where(k => rows.Beads[k] > 0))
            {
                Xyz tip = rows.Tips[row];
                Check.Near(20.2 + 0.25 * rows.Layers[row], Math.Sqrt(tip.X * tip.X + tip.Z * tip.Z), 0.02);
            }
        }

        public void AScanStopsAtEveryPoint() =>
            Check.Equal(13 * 12, Mandrel.PlanScan(new ScanSettings { ScanAngles = 12 }).Events().Rows.Length);

        public void ABeadIsMeasuredAtHalfItsHeight()
        {
            double[] points = Enumerable.Range(-10, 21).SelectMany(x => new double[] { x, Math.Max(0, 4 - Math.Abs(x)) }).ToArray();
            BeadSizes sizes = BeadQuality.FromTraces(points, new[] { 21 }, new[] { 30.0 }).Sizes();
            Check.Near(4, sizes.Heights[0], 1e-9);
            Check.Near(4, sizes.Widths[0], 1e-9);
            Check.Fails(Status.Index, "one angle for each", () => BeadQuality.FromTraces(points, new[] { 21 }, new double[0]));
        }

        public void BadInputIsToldWhere()
        {
            Check.Fails(Status.Format, "line 2: the reading 99", () => Mandrel.FromScan(Encoding.UTF8.GetBytes("y,angle,mA\n0,0,99\n")));
            Check.Fails(Status.Geometry, "meets the axis", () => Curves.Through(new[] { At(0, 0, 5), At(180, 0, 5) }).UnwrapHelix());
        }
    }
}
