using System;
using System.Drawing;
using System.Drawing.Imaging;
using System.IO;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    class SleeveTests
    {
        static Node Thin(Canvas canvas) => canvas.Add<MakeSleeve>().Set("Diameter", 20.0).Set("Length", 10.0).Set("Thickness", 1.0);

        static double Volume(Node node) => node.Item<Toolpath>("Toolpath").Volume;

        /// <summary>A ring round Z with a bore of 20 mm, 2 mm thick and 5 high, in units of which so many make a metre.</summary>
        internal static Rhino.Geometry.Mesh Washer(double scale = 1, int sides = 72) => Shapes.Grid(sides, (u, v) =>
        {
            double turn = 2 * Math.PI * (u % 1), side = 4 * (v % 1);
            Func<double, double> ramp = from => Math.Max(0, Math.Min(1, side - from));
            double radius = scale * (0.010 + 0.002 * (ramp(0) - ramp(2)));
            return new Point3d(radius * Math.Cos(turn), radius * Math.Sin(turn), scale * 0.005 * (ramp(1) - ramp(3)));
        });

        public void ASleeveFollowsItsSlidersAndSaysWhatIsImpossible()
        {
            Node sleeve = Thin(new Canvas()).Slider("Bead Width", 0.4, 0.1, 1, 2);
            Check.Near(Math.PI * 21 * 10, Volume(sleeve), 2);
            Check.Contains("bead_width is 0.1, but must be from 0.2", sleeve.Drag("Bead Width", 0.1).Errors);
        }

        public void ASpanThatIsTooWideIsShownWhereItIs()
        {
            Node sleeve = new Canvas().Add<MakeSleeve>().Set("Length", 40.0).Set("Ducts", 2).Panel("Settings", "duct_width = 12");
            Check.Contains("span-too-wide", sleeve.Warnings);
            Check.That(sleeve.List<Point3d>("Problems").Count > 0, "the spans have no places");
        }

        public void CurvesInTheDocumentsUnitsAreRaised()
        {
            var canvas = new Canvas(UnitSystem.Centimeters);
            Node relief = canvas.Add<ReliefFromCurves>().Set("Curves", Shapes.Circle(0.5, 0.5, 0, 0.3));
            double raised = Volume(Thin(canvas).Wire("Relief", relief)) - Volume(Thin(canvas));
            Check.Near(Math.PI * 9 * 0.8 * 11.4 / 11, raised, 0.7);
        }

        public void APictureIsRaisedAndCanBeInternalised()
        {
            string file = Path.Combine(Checkout.Scratch("relief"), "black.png");
            using (var picture = new Bitmap(1, 1))
            {
                picture.SetPixel(0, 0, Color.Black);
                picture.Save(file, ImageFormat.Png);
            }
            var canvas = new Canvas();
            Node sleeve = Thin(canvas).Wire("Relief", canvas.Add<ReliefFromPicture>().Set("File", file));
            double carrying = Volume(sleeve);
            Check.Near(10 * 10 * 0.8 * 11.4 / 11, carrying - Volume(Thin(canvas)), 0.8);
            sleeve.Internalise("Relief");
            File.Delete(file);
            Check.Equal(carrying, Volume(sleeve));
        }

        public void ASolidIsTurnedOnToTheMandrelAndFilled()
        {
            Node slice = new Canvas(UnitSystem.Meters).Add<SliceSolid>().Set("Solid", Washer()).Set("Diameter", 20.0).Set("Infill", 100.0);
            Check.Near(Math.PI * 2 * 22 * 5, Volume(slice), 5);
            Check.Contains("solid-placed", slice.Remarks);
            Check.Near(5 - 0.18, slice.Item<Toolpath>("Toolpath").Rows().Tips.Max(tip => tip.Y), 0.01);
        }
    }
}
