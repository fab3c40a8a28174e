using System;
using System.IO;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;

namespace Dauber.Tests
{
    /// <summary>The ways in which a setting reaches a component.</summary>
    class SettingTests
    {
        readonly Canvas canvas = new Canvas();

        static double? Setting(Node node, string name) => node.Item<Toolpath>("Toolpath").Setting(name);

        static string[] Inputs(Node node) => node.Component.Inputs.Select(input => input.Name).ToArray();

        static string Written(string name, string text)
        {
            string path = Path.Combine(Checkout.Scratch("jobs"), name);
            File.WriteAllText(path, text, System.Text.Encoding.Unicode);
            return path;
        }

        Node Bed() => canvas.Add<OrientOnPinBed>().Set("Surface", Shapes.Dome(600, 20));

        public void APortFromTheMenuWorksAndIsSavedWithTheDefinition()
        {
            Node sleeve = canvas.Add<MakeSleeve>().Set("Diameter", 20.0).Set("Length", 4.0).Set("Thickness", 0.4).TogglePort("Infill").TogglePort("Density").Slider("Density", 900, 0, 2000);
            Check.Sequence(new[] { "Density", "Settings" }, Inputs(sleeve).Skip(Inputs(sleeve).Length - 2));
            Node reopened = canvas.Reopened().Find<MakeSleeve>();
            Check.Sequence(Inputs(sleeve), Inputs(reopened));
            Check.Equal(900, Setting(reopened, "density"));
            var ticked = reopened.Component.Menu().Entries.Single().DropDown.Entries.Where(entry => entry.Checked).Select(entry => entry.Text).ToList();
            Check.That(ticked.Contains("Density") && !ticked.Contains("Infill"), "the menu's ticks are not the ports");
        }

        public void ZoomingInReachesEverySettingOfEveryComponent()
        {
            foreach (Component component in Canvas.Catalogue.OfType<Component>().Where(it => !it.Obsolete && it.Ports.Rest != null))
            {
                var zoomed = (IGH_VariableParameterComponent)canvas.Place(component);
                Check.That(component.Inputs.All(input => input.Name != "Settings" || input.Description.Contains("The others here are:\n")), $"{component.Name}: Settings is empty");
                while (zoomed.CanInsertParameter(GH_ParameterSide.Input, 0))
                    component.Params.RegisterInputParam(zoomed.CreateParameter(GH_ParameterSide.Input, 0), 0);
                var removable = component.Inputs.Where((_, index) => zoomed.CanRemoveParameter(GH_ParameterSide.Input, index)).Select(input => input.Name);
                Check.Sequence(component.Menu().Entries.Single().DropDown.Entries.Select(entry => entry.Text), removable.OrderBy(name => name, StringComparer.Ordinal));
                Check.That(!zoomed.CanInsertParameter(GH_ParameterSide.Output, 0) && !zoomed.CanRemoveParameter(GH_ParameterSide.Output, 0), "an output can change");
                foreach (StandInParam input in component.Inputs)
                    Check.That(!input.Description.Contains("Default: .") && !input.Description.Contains("=\n") && !input.Description.Contains("3333333"), input.Description);
            }
            Canvas reopened = canvas.Reopened();
            Check.Sequence(canvas.Nodes.SelectMany(Inputs), reopened.Nodes.SelectMany(Inputs));
            Check.Equal("", string.Concat(reopened.Nodes.Select(node => node.Errors)));
        }

        public void AnInputFromANewerVersionIsNamedAndCanBeRemoved()
        {
            canvas.Add<PlanScan>().TogglePort("Scan Speed");
            Node scan = canvas.Reopened(text => text.Replace(">Scan Speed<", ">Scan Colour<")).Find<PlanScan>();
            Check.Contains("A newer Dauber added the input Scan Colour", scan.Errors);
            Check.Equal(true, ((IGH_VariableParameterComponent)scan.Component).CanRemoveParameter(GH_ParameterSide.Input, Array.IndexOf(Inputs(scan), "Scan Colour")));
            scan.Component.Params.UnregisterInputParameter(scan.Input("Scan Colour"), true);
            Check.Equal("", scan.Errors);
        }

        public void TheBeadsWidthIsGivenOnlyToThePattern()
        {
            Node bed = Bed(), pattern = canvas.Add<DrawPattern>().Wire("Mould", bed).Set("Bead Width", 30.0);
            Node path = canvas.Add<CorrectPath>().Wire("Mould", bed).Wire("Curves", pattern);
            Check.Equal(30, Setting(path, "bead_width"));
            Check.That(!path.Warnings.Contains("bead-width-differs"), path.Warnings);
        }

        public void AToolAndAMaterialServeEveryWorkflowUnderPortsAndLines()
        {
            Node tool = canvas.Add<MakeTool>().Set("Bead Width", 30.0).Set("Layer Height", 8.0).Set("Standoff", 15.0).Choose("Nozzle", "rectangle");
            Node material = canvas.Add<MakeMaterial>().Set("Density", 1800.0);
            Func<Node, Node> fed = node => node.Wire("Settings", tool, "Tool").Wire("Settings", material, "Material");
            Node path = fed(canvas.Add<CorrectPath>().Wire("Mould", Bed())), own = fed(ToolpathTests.Make(canvas));
            foreach (Node node in new[] { path, own })
                Check.Sequence(new double?[] { 30, 8, 15, 1800 }, new[] { "bead_width", "bead_height", "standoff", "density" }.Select(name => Setting(node, name)));
            Check.Contains("Nozzle is rectangle", path.Remarks);
            Check.That(path.Item<Toolpath>("Toolpath").Channel(Channel.Heading).Length > 0, "the nozzle does not turn");
            Check.Equal(50, Setting(own.Set("Bead Width", 50.0), "bead_width"));
            Check.Equal(45, Setting(own.Panel("Settings", "bead_width = 45"), "bead_width"));
            Check.Contains("Bead Width is 45", own.Remarks);
            Node struts = canvas.Add<ExtrudeLattice>().Wire("Lattice", canvas.Add<CurvesToLattice>().Set("Curves", Shapes.Polyline(0, 0, 0, 20, 0, 20, 40, 0, 0)));
            Check.Equal(1800, Setting(fed(struts), "density"));
            Check.Contains("has none of the settings", struts.Remarks);
        }

        public void WiresOfAnyPathsGiveOneSetOfSettingsAndGraftedToolsGiveSeveral()
        {
            Node tool = canvas.Add<MakeTool>().Set("Bead Width", 30.0), material = canvas.Add<MakeMaterial>().Set("Density", 1800.0);
            tool.Output("Tool").DataMapping = GH_DataMapping.Graft;
            Node own = ToolpathTests.Make(canvas).Wire("Settings", tool, "Tool").Wire("Settings", material, "Material");
            Check.Sequence(new double?[] { 30, 1800 }, new[] { Setting(own, "bead_width"), Setting(own, "density") });
            Check.Contains("Settings has no data", own.Wire("Settings", canvas.Add<ReadJob>()).Warnings);
            Node tools = canvas.Add<MakeTool>().Set("Bead Width", 30.0, 40.0), study = ToolpathTests.Make(canvas).Wire("Settings", tools, "Tool");
            Check.Contains("bead_width is given several times, and the last counts: 40", study.Remarks);
            tools.Output("Tool").DataMapping = GH_DataMapping.Graft;
            tools.Component.Expire();
            study.Wire("Settings", material, "Material");
            Check.Sequence(new double?[] { 1830, 1840 }, study.List<Toolpath>("Toolpath").Select(it => it.Setting("bead_width") + it.Setting("density")));
        }

        public void AToolsTextIsAJobFileAndAJobGivesTheSameProgramOnTheCanvas()
        {
            string tool = canvas.Add<MakeTool>().Set("Bead Width", 40.0).Set("Speed", 62.5).Choose("Nozzle", "rectangle").Item<string>("Tool");
            string folder = Checkout.Scratch("from-job"), profile = canvas.Add<MakeGantry>().Set("Name", "hall \"B\"").Set("Speed", 90.0).Item<string>("Profile");
            File.WriteAllText(Path.Combine(folder, "mine.json"), profile);
            Checkout.Dauber("panel", "examples/saddle.obj", "--job", Written("tool.json", tool), "--machine", Path.Combine(folder, "mine.json"),
                "--layers", "2", "--fit", "800", "--header", "M7\nG4 P1", "--out", folder);
            Node job = canvas.Add<ReadJob>().Set("File", Path.Combine(folder, "job.json"));
            Func<Node, Node> fed = node => node.Wire("Settings", job);
            Node bed = fed(canvas.Add<OrientOnPinBed>()).Wire("Surface", fed(canvas.Add<ReadFile>()).Wire("File", job, "Input"), "Mesh");
            Node path = fed(canvas.Add<CorrectPath>()).Wire("Mould", bed).Wire("Curves", fed(canvas.Add<DrawPattern>()).Wire("Mould", bed));
            Node emit = fed(canvas.Add<EmitCode>()).Wire("Toolpath", path).Wire("Machine", job);
            Check.Equal("", job.Warnings + job.Errors);
            Check.Equal(40, Setting(path, "bead_width"));
            Check.Sequence(File.ReadAllText(Path.Combine(folder, "program.ngc")).Split('\n'), emit.Item<Program>("Program").Text().Split('\n'));
        }

        public void AFaultInAJobFileIsNamed()
        {
            Func<string, Node> read = text => canvas.Add<ReadJob>().Set("File", Written("tool.json", text));
            Check.Contains("left out: bead_with. Check their spelling", read("{\"bead_with\": 30, \"speed\": 5}").Warnings);
            Check.Equal("", read("{\"bead_width\": 30, \"speed\": 5}").Warnings);
            Check.Contains("line 2 needs a comma or }", read("{\"speed\": 5\n\"layers\": 2}").Errors);
            Check.Contains("needs only one speed", read("{\"speed\": 5, \"speed\": 6}").Errors);
            Check.Contains("needs fewer brackets", read("{\"speed\": " + new string('[', 100000)).Errors);
            Check.Contains("needs a value", read("{\"name\": \"cut").Errors);
            Check.Contains("update Dauber", read("{\"format\": 2}").Errors);
            Check.Contains("bead_width is \"wide\"", ToolpathTests.Make(canvas).Wire("Settings", read("{\"bead_width\": \"wide\"}")).Errors);
            Check.Contains("No component has a setting width", ToolpathTests.Make(canvas).Set("Settings", "{\"width\": 3}").Errors);
        }

        public void TextInJsonStaysText()
        {
            const string Odd = "a\"b\\c\n\t/é${}";
            Check.Equal(Odd, Json.ReadObject("{\"k\": " + Json.Write(Odd) + "}")["k"]);
            Check.Equal("/\b\f\né", Json.ReadObject("{\"k\": \"\\/\\b\\f\\n\\u00e9\"}")["k"]);
        }
    }
}
