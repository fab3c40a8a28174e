using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Parameters;
using Grasshopper.Kernel.Types;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>How the items and branches of several inputs meet, and where the results go.</summary>
    class TreeTests
    {
        /// <summary>A component that leaves all that to Grasshopper.</summary>
        sealed class Plain : GH_Component
        {
            public Plain() : base("Plain", "Plain", "A test.", "", "") { }

            public override Guid ComponentGuid => Guid.Empty;

            protected override void RegisterInputParams(GH_InputParamManager manager) =>
                Array.ForEach(new[] { Port("A"), Port("B"), Port("List", GH_ParamAccess.list) }, port => manager.AddParameter(port));

            protected override void RegisterOutputParams(GH_OutputParamManager manager) =>
                Array.ForEach(new[] { Port("Sum"), Port("All", GH_ParamAccess.list) }, port => manager.AddParameter(port));

            protected override void SolveInstance(IGH_DataAccess access)
            {
                GH_Integer a = null, b = null;
                var list = new List<GH_Integer>();
                if (!access.GetData(0, ref a) || !access.GetData(1, ref b) || !access.GetDataList(2, list) || list.Count == 0 || list.Contains(null))
                    return;
                access.SetData(0, a.Value + b.Value + list.Sum(it => it.Value));
                access.SetDataList(1, list.Concat(new[] { a, b }));
            }

            static IGH_Param Port(string name, GH_ParamAccess access = GH_ParamAccess.item) => new Param_Integer { Name = name, Access = access };
        }

        static Node Adder(Canvas canvas) => ComponentTests.Place(canvas, ports =>
        {
            Input<int> a = ports.In(Kind.Integer, "A", "Any."), b = ports.In(Kind.Integer, "B", "Any.");
            var list = ports.InList(Kind.Integer, "List", "Any.");
            var sum = ports.Out(Kind.Integer, "Sum", "Of all.");
            var all = ports.OutList(Kind.Integer, "All", "In a row.");
            return run =>
            {
                sum[run] = a[run] + b[run] + list[run].Sum();
                all[run] = list[run].Concat(new[] { a[run], b[run] });
            };
        });

        static IEnumerable<double> Lengths(Node node) => node.List<Toolpath>("Toolpath").Select(toolpath => Math.Round(toolpath.PrintedLength));

        static IList[] Across(params double[] lengths) => lengths.Select(length => new[] { Shapes.Polyline(-length / 2, 0, 0, length / 2, 0, 0) }).ToArray<IList>();

        static Node Flats(Canvas canvas, int count) =>
            canvas.Add<MouldInPlace>().Set("Surface", Enumerable.Range(0, count).Select(index => Shapes.Dome(600 + 50 * index, 0)).ToArray());

        public void NumbersAreMatchedAsGrasshopperMatchesThem()
        {
            var random = new Random(7);
            Func<int, int[]> some = most => Enumerable.Range(0, random.Next(most) + 1).ToArray();
            for (int trial = 0; trial < 300; trial++)
            {
                var canvas = new Canvas();
                Node[] both = { canvas.Add<Plain>(), Adder(canvas) };
                foreach (string input in new[] { "A", "B", "List" })
                {
                    int[] depth = some(3);
                    foreach (GH_Path path in some(3).Select(_ => new GH_Path(Array.ConvertAll(depth, step => random.Next(2)))))
                    {
                        var items = some(4).Skip(1).Select(_ => random.Next(12) == 0 ? null : new GH_Integer(random.Next(1000))).ToList();
                        Array.ForEach(both, node => node.Input(input).Typed.Branch(path).AddRange(items));
                    }
                }
                both[0].Component.PrincipalParameterIndex = both[1].Component.PrincipalParameterIndex = random.Next(8) - 5;
                foreach (string output in new[] { "Sum", "All" })
                {
                    Check.Equal(both[0].Shape(output), both[1].Shape(output));
                    Check.Sequence(both[0].Tree<int?>(output).SelectMany(it => it), both[1].Tree<int?>(output).SelectMany(it => it));
                }
            }
        }

        public void TheTreesOfSeveralItemsStayApart()
        {
            Node counter = ComponentTests.Place(new Canvas(), ports =>
            {
                var count = ports.In(Kind.Integer, "Count", "Any.");
                var tree = ports.OutTree(Kind.Integer, "Tree", "A branch for each.");
                return run => tree[run] = Enumerable.Range(0, count[run]).Select(length => new int[length]);
            });
            Check.Equal("{0;0;0}:0 {0;0;1}:1 {0;1;0}:0 {0;1;1}:1 {0;1;2}:2 {1;0;0}:0", counter.SetTree("Count", new[] { 2, 3 }, new[] { 1 }).Shape("Tree"));
        }

        public void EachPanelOfAShellMeetsOnlyItsOwnCurvesAndIsSaved()
        {
            var canvas = new Canvas();
            Node panels = ShellTests.Divided(canvas, ShellTests.Hung(canvas, 2500));
            Func<Node, Node> onPanels = node => node.Wire("Mould", panels, "Moulds");
            List<Mould> moulds = panels.List<Mould>("Moulds");
            // Each panel's outline where it stands in the shell, which Carry Curves takes.
            Node outlines = onPanels(canvas.Add<CarryCurves>()).Wire("Curves", panels, "Outlines");
            Check.Equal("", outlines.Errors);
            foreach (Node pattern in new[] { onPanels(canvas.Add<DrawPattern>()), onPanels(canvas.Add<StressRibs>()), onPanels(canvas.Add<GrowLine>()).Set("Bead Width", 150.0), outlines })
            {
                Node path = onPanels(canvas.Add<CorrectPath>()).Wire("Curves", pattern).Set("Layers", 1);
                Check.Equal("{0;0}:5", path.Shape("Toolpath"));
                Check.Sequence(moulds.Select(mould => mould.Report.Value("panel_area")), path.List<Toolpath>("Toolpath").Select(it => it.Report.Value("panel_area")));
                Check.That(!(path.Warnings + path.Errors).Contains("other-mould"), path.Warnings + path.Errors);
                Node last = pattern.Component is DrawPattern ? onPanels(canvas.Add<CastFill>()).Wire("Toolpath", path) : path;
                string folder = Checkout.Scratch($"five-{pattern.Component.NickName}");
                Node save = canvas.Add<SaveProgram>().Wire("Program", canvas.Add<EmitCode>().Wire("Toolpath", last)).Set("Folder", folder).Set("Save", true);
                Check.Equal("", save.Errors);
                Check.Equal(5, Directory.GetFiles(folder, "program.ngc", SearchOption.AllDirectories).Select(File.ReadAllText).Distinct().Count());
            }
        }

        public void CurvesOnAMouldThatTheyWereNotDrawnForAreWarnedOf()
        {
            var canvas = new Canvas();
            Node moulds = Flats(canvas, 2), pattern = canvas.Add<DrawPattern>().Wire("Mould", moulds).Set("Bead Width", 40.0);
            Node path = canvas.Add<CorrectPath>().Wire("Mould", moulds).Wire("Curves", pattern).Set("Layers", 1);
            Check.Equal("", path.Warnings);
            List<Curve> drawn = pattern.List<Curve>("Curves");
            Check.Contains("Item 2 of 2: these curves were drawn for another mould", path.Set("Curves", drawn[0]).Warnings);
            Check.Contains("Item 2 of 2: these curves were drawn for another mould", path.Set("Curves", drawn[0], Across(100)[0][0]).Warnings);
            Check.Equal(40, path.List<Toolpath>("Toolpath")[0].Setting("bead_width"));
            Check.Contains("these curves were drawn for another mould", path.Set("Curves", drawn).Warnings + path.Errors);
            Check.Equal(true, path.List<Toolpath>("Toolpath").All(it => it.Report.Findings.Any(finding => finding.Code == "other-mould")));
        }

        public void AListOfBodiesMeetsItsOwnCurvesAndTiles()
        {
            var canvas = new Canvas();
            Node bodies = canvas.Add<MountBody>().Choose("Axis", "y")
                .Set("Body", new[] { 40, 50, 60 }.Select(length => Shapes.Grid(24, (u, v) => MandrelTests.Round(u, length * v))).ToArray());
            IList[] lines = new[] { 10, 20, 30 }.Select(length => new[] { Shapes.Polyline(0, 5, 30, 0, 5 + length, 30) }).ToArray<IList>();
            Node print = canvas.Add<PrintWrap>().Wire("Wrap", canvas.Add<WrapCurves>().Wire("Mandrel", bodies).SetTree("Curves", lines)).Set("Layers", 1);
            Check.Sequence(new double[] { 10, 20, 30 }, Lengths(print));
            Node again = canvas.Add<WrapCurves>().Wire("Mandrel", bodies).Wire("Curves", canvas.Add<WrapPattern>().Wire("Mandrel", bodies), "Strokes");
            Node emit = canvas.Add<EmitCode>().Wire("Toolpath", canvas.Add<PrintWrap>().Wire("Wrap", again).Set("Layers", 1)).Choose("Machine", "rotary-marlin");
            Node save = canvas.Add<SaveProgram>().Wire("Program", emit).Set("Folder", Checkout.Scratch("three-bodies")).Set("Save", true);
            Check.Equal(3, save.List<string>("Paths").Select(File.ReadAllText).Distinct().Count());
            Check.Equal("{0}:3", canvas.Add<WrapPattern>().Wire("Mandrel", bodies).SetTree("Tile", lines.Select(_ => new[] { Shapes.Polyline(0, 0, 0, 1, 2, 0, 2, 0, 0) }).ToArray<IList>()).Shape("Wrap"));
        }

        public void ListsAndGraftedNumbersFollowThePairs()
        {
            var canvas = new Canvas();
            Node path = canvas.Add<CorrectPath>().Wire("Mould", Flats(canvas, 3)).SetTree("Curves", Across(100, 200, 300))
                .Set("Layers", 1).Set("Standoff", 11.0, 12.0, 13.0).SetTree("Bead Width", new[] { 41.0 }, new[] { 42.0 }, new[] { 43.0 });
            Check.Sequence(new double[] { 100, 200, 300 }, Lengths(path));
            Check.Sequence(new double?[] { 1141, 1242, 1343 }, path.List<Toolpath>("Toolpath").Select(it => 100 * it.Setting("standoff") + it.Setting("bead_width")));
            path.Input("Mould").DataMapping = GH_DataMapping.Graft;
            path.Input("Mould").Expire();
            Check.Sequence(new double[] { 100, 200, 300 }, Lengths(path.Set("Standoff", 11.0)));
        }

        public void GraftedNumbersAloneStillMeetEveryItem()
        {
            var canvas = new Canvas();
            Node path = canvas.Add<CorrectPath>().Wire("Mould", Flats(canvas, 2)).SetTree("Layers", new[] { 1 }, new[] { 2 });
            Check.Equal("{0}:2 {1}:2", path.Shape("Toolpath"));
        }

        public void BranchesThatCannotBePairedAreRemarkedOn()
        {
            var canvas = new Canvas();
            Node carry = canvas.Add<CarryCurves>().Wire("Mould", Flats(canvas, 3)).SetTree("Curves", Across(100, 200));
            Check.Contains("Mould has 3 items and Curves has 2 branches", carry.Remarks);
            Check.Equal(6, carry.List<Curve>("Curves").Count);
            Check.Equal("", carry.SetTree("Curves", Across(100, 200, 300)).Remarks);
        }

        public void AnItemThatFailsIsNamedAndKeepsItsPlace()
        {
            var canvas = new Canvas();
            Node moulds = Flats(canvas, 3), carry = canvas.Add<CarryCurves>().Wire("Mould", moulds).SetTree("Curves", Across(100, 0, 300));
            Check.Contains("Item 2 of 3: ", carry.Errors);
            Node path = canvas.Add<CorrectPath>().Wire("Mould", moulds).Wire("Curves", carry).Set("Layers", 1);
            Check.Contains("Item 2 of 3: Curves has no data", path.Warnings);
            Check.Sequence(new double?[] { 100, null, 300 }, path.Tree<Toolpath>("Toolpath").Single().Select(it => it == null ? null : (double?)Math.Round(it.PrintedLength)));
        }

        public void LinesInAListAreOneHeaderAndOneFooter()
        {
            var canvas = new Canvas();
            Node emit = canvas.Add<EmitCode>().Wire("Toolpath", ToolpathTests.Make(canvas)).Set("Machine", "gantry-linuxcnc")
                .Panel("Header", "G54", "M7", "G4 P1").Panel("Footer", "M9", "G4 P2");
            string text = emit.Item<Program>("Program").Text();
            Check.Contains("G54\nM7\nG4 P1\n", text);
            Check.Contains("M9\nG4 P2\n", text);
        }

        public void WithoutParallelComputingItemsAreSolvedInTurn()
        {
            int running = 0;
            Node probe = ComponentTests.Place(new Canvas(), ports =>
            {
                ports.In(Kind.Integer, "In", "Any.");
                var together = ports.Out(Kind.Integer, "Together", "How many ran at once.");
                return run =>
                {
                    together[run] = System.Threading.Interlocked.Increment(ref running);
                    System.Threading.Thread.Sleep(20);
                    System.Threading.Interlocked.Decrement(ref running);
                };
            });
            ((Component)probe.Component).UseTasks = false;
            Check.Sequence(new[] { 1, 1, 1 }, probe.Set("In", 1, 2, 3).List<int>("Together"));
        }
    }
}
