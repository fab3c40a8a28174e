using System.IO;
using System.Linq;
using System.Text;

namespace Dauber.Tests
{
    class PanelTests
    {
        static Mould Saddle() => Surface.FromMesh(Model.Read(Path.Combine(Checkout.Root, "examples/saddle.obj")).Mesh()).OrientOnPinBed();

        public void TheCallsGiveTheProgramAndPinsOfTheCommandLine()
        {
            string folder = Checkout.Scratch("panel");
            Checkout.Dauber("panel", "examples/saddle.obj", "--pattern", "spiral", "--layer-height", "7.5", "--out", folder);
            Mould mould = Saddle();
            Curves spiral = mould.Draw(new PatternSettings { Pattern = Pattern.Spiral }).Curves;
            Program program = mould.CorrectPath(spiral, new PathSettings { LayerHeight = 7.5 }).EmitCode(Machine.Named("gantry-linuxcnc"));
            Check.Equal(File.ReadAllText(Path.Combine(folder, "program.ngc")), Encoding.UTF8.GetString(program.File(0)));
            Check.Equal(File.ReadAllText(Path.Combine(folder, "pins.txt")), mould.PinTable);
        }

        public void ASlopeThatIsTooSteepComesBackWithItsPlacesAndNoProgram()
        {
            Mould mould = Saddle();
            Toolpath toolpath = mould.CorrectPath(mould.Draw().Curves, new PathSettings { MaxSlope = 10 });
            Finding uphill = toolpath.Report.Findings.Single(finding => finding.Code == "slope-uphill");
            Check.That(uphill.Level == Level.Error && uphill.Locations.Length > 0, "the refusal has no places");
            Check.Fails(Status.Refused, "slope", () => toolpath.EmitCode(Machine.Named("gantry-linuxcnc")).File(0));
        }

        public void BadInputIsAnExceptionThatSaysWhy()
        {
            Xyz[] line = Enumerable.Range(0, 50).Select(k => new Xyz(k, 2 * k, 3 * k)).ToArray();
            Check.Fails(Status.Geometry, "point", () => Surface.FromPoints(new Xyz[0]));
            Check.Fails(Status.Geometry, "line", () => Surface.FromPoints(line));
            Check.Fails(Status.NotFinite, "50", () => Surface.FromPoints(line.Concat(new[] { new Xyz(0, double.NaN, 0) }).ToArray()));
            Check.Fails(Status.Geometry, "off the surface", () => Saddle().CorrectPath(Curves.Through(line)));
        }
    }
}
