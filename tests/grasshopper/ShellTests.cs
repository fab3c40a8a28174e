using System;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    class ShellTests
    {
        internal static Node Hung(Canvas canvas, double side) =>
            canvas.Add<HangShell>().Set("Plan", Shapes.Polyline(0, 0, 0, side, 0, 0, side, side, 0, 0, side, 0, 0, 0, 0)).Set("Mesh Size", 125.0);

        internal static Node Divided(Canvas canvas, Node hung) =>
            canvas.Add<DivideShell>().Wire("Shell", hung).Set("Panels", 5).Set("Bed Length", 1400.0).Set("Bed Width", 1400.0);

        static Node Panel(Canvas canvas) => canvas.Add<OrientOnPinBed>()
            .Set("Surface", Shapes.Grid(30, (u, v) => new Point3d(600 * u, 600 * v, 20 * Math.Sin(4 * u) * Math.Cos(3 * v))));

        public void APlanInMetresBecomesFiveScheduledPanels()
        {
            var canvas = new Canvas(UnitSystem.Meters);
            Node hung = Hung(canvas, 2.5), divided = Divided(canvas, hung);
            Check.Equal(2.5, hung.List<Point3d>("Feet").Max(foot => foot.X));
            Check.Equal(5, divided.Tree<Curve>("Outlines").Count);
            Node path = canvas.Add<CorrectPath>().Wire("Mould", divided, "Moulds");
            Node cast = canvas.Add<CastFill>().Wire("Mould", divided, "Moulds").Wire("Toolpath", path);
            Check.That(Math.Abs(cast.List<double>("Volume").Sum() - 157) < 2, "157 litres are cast");
            Node again = canvas.Add<DivideShell>().Wire("Shell", hung).Wire("Joints", canvas.Add<ShellJoints>().Wire("Moulds", divided, "Moulds")).Set("Bed Length", 1400.0).Set("Bed Width", 1400.0);
            Check.Equal(5, again.List<Mould>("Moulds").Count);
            string table = canvas.Add<PanelSchedule>().Wire("Toolpaths", cast, "Toolpath").Item<string>("Schedule");
            Check.Equal(5, table.Split('\n').Count(row => row.EndsWith("printable,", StringComparison.Ordinal)));
        }

        public void RibsFollowTheAnalysisOfTheWholeShell()
        {
            var canvas = new Canvas();
            Node hung = Hung(canvas, 2500);
            Node analysis = canvas.Add<AnalyseShell>().Wire("Shell", hung).Wire("Support Points", hung, "Feet");
            double unloaded = analysis.List<Vector3d>("Displacements").Min(move => move.Z);
            analysis.Set("Load Points", new Point3d(1250, 1250, 400)).Set("Forces", new Vector3d(0, 0, -5000));
            Check.That(analysis.List<Vector3d>("Displacements").Min(move => move.Z) < 1.5 * unloaded, "a load adds to the sag");
            Node ribs = canvas.Add<StressRibs>().Wire("Mould", Divided(canvas, hung), "Moulds").Wire("Analysis", analysis);
            Check.That(ribs.Tree<Curve>("Curves").Count(curves => curves.Count > 1) == 5, "every panel has ribs");
            Check.That(analysis.Set("Forces", new Vector3d(0, 0, 1), new Vector3d(0, 0, 1)).Errors.Contains("1 Load Points and 2 Forces"), "counts must agree");
        }

        public void AGrownLineCoversThePanel()
        {
            var canvas = new Canvas();
            Check.That(canvas.Add<GrowLine>().Wire("Mould", Panel(canvas)).Set("Fillet Radius", 0.0).Item<double>("Coverage") >= 90, "nine tenths");
        }

        public void TheSheetAndAScanOfItGiveTheRealMould()
        {
            var canvas = new Canvas();
            Node panel = Panel(canvas), sheet = canvas.Add<PredictSheet>().Wire("Mould", panel).Set("Optimise Pins", true);
            Check.Equal(25, sheet.List<double>("Pin Moves").Count);
            var scan = sheet.List<Point3d>("Places").Select(place => new Point3d(place.X, place.Y, place.Z + 3)).ToList();
            Node compared = canvas.Add<CompareScan>().Wire("Mould", panel).Set("Scan", scan).Choose("Align", "none");
            Check.That(compared.List<double>("Deviations").All(gap => Math.Abs(gap - 3) < 0.1), "3 mm everywhere");
            Check.That(compared.Warnings.Contains("max_deviation"), compared.Warnings);
            Node solid = canvas.Add<MouldSolid>().Wire("Mould", panel);
            Node aligned = canvas.Add<AlignScan>().Wire("Design", solid, "Solid").Set("Scan", scan).Choose("Align", "refine");
            Check.That(aligned.List<double>("Deviations").All(gap => Math.Abs(gap) < 0.01), "aligning takes the offset away");
        }

        public void TouchedPointsMoveTheDryRun()
        {
            var canvas = new Canvas();
            Node dry = canvas.Add<DryRun>().Wire("Mould", Panel(canvas));
            var touched = dry.List<Point3d>("Reference").Take(3).Select(point => new Point3d(point.X + 500, point.Y, point.Z)).ToList();
            Node placed = canvas.Add<RegisterMould>().Wire("Toolpath", dry).Wire("Reference", dry).Set("Touched", touched);
            Check.That(Math.Abs(placed.Item<Point3d>("Origin").X - 500) < 1e-9, "the bed stands 500 mm along X");
            touched.Reverse(1, 2);
            Check.That(placed.Set("Touched", touched).Errors.Contains("check the points' order"), placed.Errors);
        }
    }

    class ShellExampleTests : Example
    {
        protected override string About =>
            "A square plan is hung into a shell and divided into five interlocking panels, each with its pins, its pattern and its program. " +
            "Drag Shell Slope or Gap, choose another Pattern, or wire a closed curve of your own to Plan. Set Save to write the five programs.";

        protected override string[] CommandLine => new[] { "shell", "examples/pavilion-plan.obj", "--panels", "5", "--mesh-size", "80" };

        protected override void Wire(Canvas canvas)
        {
            Node plan = canvas.Add<ReadFile>().Panel("File", "../pavilion-plan.obj");
            Node hung = canvas.Add<HangShell>().Wire("Plan", plan, "Curves").Slider("Shell Slope", 30, 5, 45).Slider("Mesh Size", 80, 30, 200);
            Node panels = canvas.Add<DivideShell>().Wire("Shell", hung).Slider("Panels", 5, 1, 12).Slider("Gap", 20, 0, 50)
                .Slider("Bed Length", 1400, 500, 3000).Slider("Bed Width", 1400, 500, 3000);
            Node pattern = canvas.Add<DrawPattern>().Wire("Mould", panels, "Moulds").Wire("Fillet Radius", panels, "Fillet Radii").Slider("Bead Width", 50, 20, 100);
            canvas.Add<MouldPins>().Wire("Mould", panels, "Moulds").Show("Table");
            Node path = canvas.Add<CorrectPath>().Wire("Mould", panels, "Moulds").Wire("Curves", pattern).Slider("Layers", 3, 1, 10);
            Save(canvas, canvas.Add<EmitCode>().Wire("Toolpath", path));
            canvas.Add<PanelSchedule>().Wire("Toolpaths", path, "Toolpath").Show("Schedule");
        }
    }
}
