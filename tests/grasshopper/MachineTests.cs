using System.IO;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    class MachineTests
    {
        static Node Emit(Canvas canvas, string machine, double unit = 1) =>
            canvas.Add<EmitCode>().Wire("Toolpath", ToolpathTests.Make(canvas, unit)).Panel("Machine", machine);

        static string TextIn(UnitSystem units, double unit)
        {
            var canvas = new Canvas(units);
            return canvas.Add<ProgramText>().Wire("Program", Emit(canvas, "gantry-linuxcnc", unit)).Item<string>("Texts");
        }

        public void OneModelInAnyUnitsGivesOneProgram()
        {
            string expected = TextIn(UnitSystem.Millimeters, 1);
            Check.Contains("G1 X100", expected);
            Check.Equal(expected, TextIn(UnitSystem.Meters, 1000));
            Check.Equal(expected, TextIn(UnitSystem.Inches, 25.4));
        }

        public void AnEditedProfileIsAMachineAndItsLimitsAreDrawn()
        {
            var canvas = new Canvas();
            string profile = canvas.Add<ChooseMachine>().Item<string>("Profile").Replace("\"max\": 8000", "\"max\": 90");
            Node emit = canvas.Add<EmitCode>().Wire("Toolpath", ToolpathTests.Make(canvas)).Set("Machine", profile);
            Check.Contains("X passes its limit of 90 mm", emit.Errors);
            Check.Equal(100, emit.List<Point3d>("Problems")[0].X);
            Check.Contains("refused", canvas.Add<ProgramText>().Wire("Program", emit).Errors);
        }

        public void AProgramIsSavedOnlyWhenAskedAndThenPassesTheCheck()
        {
            var canvas = new Canvas();
            string folder = Checkout.Scratch("saved-program"), path = Path.Combine(folder, "program.mod");
            Node save = canvas.Add<SaveProgram>().Wire("Program", Emit(canvas, "abb-irb4600")).Set("Folder", folder);
            Check.That(save.List<string>("Paths").Count == 0 && !File.Exists(path), "it saved unasked");
            Check.Equal(path, save.Toggle("Save", true).Item<string>("Paths"));
            Node check = canvas.Add<CheckProgram>().Set("File", path).Panel("Machine", "abb-irb4600");
            Check.Equal(true, check.Item<bool>("Passes"));
            Check.Near(500, canvas.Add<ProgramMoves>().Wire("Program", check).List<double>("Beads")[2], 0.1);
        }

        public void AProgramThatIsNotCheckedInFullDoesNotPass()
        {
            string path = Path.Combine(Checkout.Scratch("unchecked-program"), "loop.ngc");
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, "G0 X0 Y0 Z5\nG53 G0 Z0\nM2\n");
            Node check = new Canvas().Add<CheckProgram>().Set("File", path).Panel("Machine", "gantry-linuxcnc");
            Check.Equal(false, check.Item<bool>("Passes"));
        }

        public void SeveralProgramsAreSavedInAFolderEach()
        {
            var canvas = new Canvas();
            string folder = Checkout.Scratch("saved-programs");
            Node emit = canvas.Add<EmitCode>().Wire("Toolpath", ToolpathTests.Make(canvas)).Set("Machine", "gantry-grbl", "gantry-marlin");
            Node save = canvas.Add<SaveProgram>().Wire("Program", emit).Set("Folder", folder).Toggle("Save", true);
            Check.Equal(2, save.List<string>("Paths").Count);
            Check.Contains("gantry-grbl", File.ReadAllText(Path.Combine(folder, "panel-1", "program.gcode")));
        }

        public void ARobotIsPlayedToTheEndOfItsProgram()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            Node play = canvas.Add<PlayProgram>().Wire("Program", Emit(canvas, "ur10e", 1000)).Set("Moment", 1.0);
            Check.Near(0, play.Item<Point3d>("Tip").DistanceTo(new Point3d(0, 0.05, 0.04)), 1e-6);
            Check.Equal(6, play.List<double>("Readings").Count);
            Check.Near(0.04, play.Item<PolylineCurve>("Arm").Point(7).Z, 1e-6);
        }

        public void PlanesCarryTheFlowAndCanBeFlipped()
        {
            var canvas = new Canvas();
            Node planes = canvas.Add<RobotPlanes>().Wire("Toolpath", ToolpathTests.Make(canvas));
            Check.Sequence(new[] { false, true, false, true }, planes.List<bool>("Flowing"));
            Check.Equal(1, planes.List<Plane>("Planes")[1].ZAxis.Z);
            Check.Equal(-1, planes.Toggle("Flip", true).List<Plane>("Planes")[1].ZAxis.Z);
        }
    }
}
