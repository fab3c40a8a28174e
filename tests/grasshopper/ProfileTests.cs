using System;
using System.Collections.Generic;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>Machines that are made with ports.</summary>
    class ProfileTests
    {
        readonly Canvas canvas = new Canvas(UnitSystem.Meters);

        Node Emit(Node machine) => canvas.Add<EmitCode>().Wire("Toolpath", ToolpathTests.Make(canvas, 1000)).Wire("Machine", machine);

        static object Key(Node machine, string path) => path.Split('.')
            .Aggregate((object)Json.ReadObject(machine.Item<string>("Profile")), (keys, key) => ((Dictionary<string, object>)keys)[key]);

        public void AGantrysTravelIsHeldAndItsNozzleCanBeFixed()
        {
            Node gantry = canvas.Add<MakeGantry>().Set("Max X", 90.0), emit = Emit(gantry);
            Check.Contains("X passes its limit of 90 mm", emit.Errors);
            gantry.Set("Max X", 110.0).Set("Fixed Nozzle", false);
            Check.Contains(" C", emit.Item<Program>("Program").Text());
            Check.Sequence(new[] { "X", "Y", "Z" }, gantry.Set("Fixed Nozzle", true).Item<Machine>("Machine").AxisNames());
            Check.Equal("", emit.Errors);
        }

        public void EveryNumberReachesAKeyOfItsOwn()
        {
            foreach (Func<Node> add in new Func<Node>[] { canvas.Add<MakeGantry>, canvas.Add<MakeRotary>, canvas.Add<MakeRobot>, canvas.Add<FitPump>, canvas.Add<FitExtruder> })
            {
                Node machine = add();
                var numbers = machine.Component.Inputs.Where(input => input.TypeName == "Number").Select((input, index) => new { input.Name, Value = (input.Name.StartsWith("Min") ? 1.125 : 3.125) + index / 8.0 }).ToList();
                numbers.ForEach(number => machine.Set(number.Name, number.Value));
                numbers.ForEach(number => Check.Contains(FormattableString.Invariant($": {number.Value}"), machine.Item<string>("Profile")));
            }
        }

        public void APumpIsSwitchedByAnOutputOrByCommands()
        {
            Node pump = canvas.Add<FitPump>().Wire("Machine", canvas.Add<MakeGantry>().Set("Name", "hall")).Set("Output", 3).Set("One Rate", true), emit = Emit(pump);
            string text = emit.Item<Program>("Program").Text();
            Check.That(text.Contains("hall") && text.Contains("M62 P3") && !text.Contains("M67"), text);
            text = Emit(canvas.Add<FitPump>().Set("On", "M8").Set("Off", "M9")).Item<Program>("Program").Text();
            Check.That(text.Contains("\nM8\n") && text.Contains("\nM9\n"), text);
        }

        public void ARobotsFramesAreGivenAsPlanes()
        {
            double half = Math.Sqrt(0.5);
            Node robot = canvas.Add<MakeRobot>().Set("Tip", new Plane(new Point3d(0, 0, 0.3), new Vector3d(-1, 0, 0), new Vector3d(0, -1, 0)));
            Check.Equal(Json.Write(Key(canvas.Add<MakeRobot>(), "arm.tool")), Json.Write(Key(robot, "arm.tool")).Replace("-0", "0"));
            robot.Set("Work Frame", new Plane(new Point3d(1.5, 0, 0.2), new Vector3d(0, 1, 0), new Vector3d(-1, 0, 0)));
            Node play = canvas.Add<PlayProgram>().Wire("Program", Emit(robot));
            Check.Near(0, play.Item<PolylineCurve>("Arm").Point(0).DistanceTo(new Point3d(0, 1.5, -0.2)), 1e-6);
            Func<Vector3d, Vector3d, IEnumerable<double>> angles = (x, y) =>
                ((List<object>)Key(robot.Set("Tip", new Plane(new Point3d(), x, y)), "arm.tool")).Skip(3).Select(angle => Math.Round((double)angle, 6));
            Check.Sequence(new double[] { 0, 45, 90 }, angles(new Vector3d(half, 0, -half), new Vector3d(half, 0, half)));
            Check.Sequence(new double[] { 45, 90, 0 }, angles(new Vector3d(0, 0, -1), new Vector3d(-half, half, 0)));
        }

        public void AMachineOfAnotherKindOrABadValueIsRefusedByName()
        {
            Node rotary = canvas.Add<MakeRotary>().Set("Machine", "ur10e");
            Check.Contains("ur10e is of the kind arm. Start from one like rotary-marlin", rotary.Errors);
            Check.Equal("", rotary.Set("Machine", "rotary-marlin").Errors);
            Check.Contains("has no extruder. Start from one like gantry-marlin", canvas.Add<FitExtruder>().Set("Machine", "gantry-grbl").Errors);
            Check.Contains("speed", canvas.Add<MakeGantry>().Set("Speed", -5.0).Errors);
            Check.Contains("not finite", canvas.Add<MakeGantry>().Set("Speed", double.NaN).Errors);
        }
    }
}
