using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Threading;
using Dauber.Components;
using Grasshopper.Kernel;
using Rhino;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Tests
{
    /// <summary>What the base gives every component.</summary>
    class ComponentTests
    {
        /// <summary>Does what a test tells it to.</summary>
        sealed class Probe : Component
        {
            public static Func<Ports, Action<Run>> Body;

            public Probe() : base(Ribbon.Toolpath, "Probe", "Probe", Guid.Empty.ToString(), "A test.", "ink M0 0 L9 9") { }

            internal override Action<Run> Declare(Ports ports) => Body(ports);
        }

        internal static Node Place(Canvas canvas, Func<Ports, Action<Run>> body)
        {
            Probe.Body = body;
            return canvas.Add<Probe>();
        }

        /// <summary>Gives back what it is given.</summary>
        internal static Node Pass<T>(Canvas canvas, Kind<T> kind) => Place(canvas, ports =>
        {
            var given = ports.In(kind, "In", "Any.");
            var passed = ports.Out(kind, "Out", "The same.");
            return run => passed[run] = given[run];
        });

        static void Collect()
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        public void DraggingASliderLeavesNoNativeMemoryToTheCollector()
        {
            var canvas = new Canvas();
            Node make = ToolpathTests.Make(canvas).Slider("Bead Width", 1, 1, 200), beads = canvas.Add<ShowBeads>().Wire("Toolpath", make);
            var kept = new List<Toolpath> { make.Item<Toolpath>("Toolpath") };
            beads.Item<RhinoMesh>("Beads");
            Collect();
            int before = NativeHandle.Alive;
            for (int width = 2; width <= 200; width++)
            {
                kept.Add(make.Drag("Bead Width", width).Item<Toolpath>("Toolpath"));
                beads.Item<RhinoMesh>("Beads");
                make.Preview("Toolpath");
                Check.That(NativeHandle.Alive <= before, $"{NativeHandle.Alive - before} more handles at width {width}");
            }
            // As a Data Recorder would, the list holds the values of old solutions. They still work.
            Check.Equal(7, kept[6].Setting("bead_width"));
        }

        public void TreesAreSolvedAsTasksAndKeepTheirShape()
        {
            using (var together = new Barrier(2))
            {
                Node probe = Place(new Canvas(), ports =>
                {
                    var given = ports.In(Kind.Integer, "In", "Any.");
                    var doubled = ports.Out(Kind.Integer, "Out", "Twice that.");
                    return run => doubled[run] = given[run] > 2 || together.SignalAndWait(30000) ? 2 * given[run] : 0;
                });
                var tree = probe.SetTree("In", new[] { 1, 2 }, new[] { 3 }).Tree<int>("Out");
                Check.Sequence(new[] { "2 4", "6" }, tree.Select(branch => string.Join(" ", branch)));
            }
        }

        public void EscapeStopsALongCallAndAbortsTheSolution()
        {
            var canvas = new Canvas();
            Toolpath toolpath = ToolpathTests.Make(canvas).Item<Toolpath>("Toolpath");
            Node endless = Place(canvas, ports => run =>
            {
                GH_Document.EscapeIsDown = true;
                while (true)
                    toolpath.Beads(run.Context).Mesh.Dispose();
            });
            try { Check.Contains("Cancelled", endless.Warnings); }
            finally { GH_Document.EscapeIsDown = false; }
            Check.That(canvas.Document.AbortRequested, "the solution went on");
        }

        public void BadInputIsAnErrorOnTheComponentAndGivesNothing()
        {
            Node make = ToolpathTests.Make(new Canvas()).Set("Bead Width", -1.5);
            Check.Contains("bead_width is -1.5, but must be a number from 0.001 to 1000 mm", make.Errors);
            Check.Equal(0, make.List<Toolpath>("Toolpath").Count);
            Check.Contains("Sweep: it is \"round\", but must be one of straight, around-y", make.Set("Sweep", "round").Errors);
        }

        public void ADefaultNeverHidesAFailureUpstream()
        {
            var canvas = new Canvas();
            Node failed = canvas.Add<ToolpathCurves>(), make = ToolpathTests.Make(canvas).Wire("Standoff", failed, "Length");
            Check.Contains("Standoff has no data", make.Warnings);
            Check.Equal(0, make.List<Toolpath>("Toolpath").Count);
        }

        public void EverySettingCanBeReachedThroughLinesOfText()
        {
            var canvas = new Canvas();
            Node slid = canvas.Add<MakeSetting>().Panel("Name", "Safe Height").Slider("Value", 77.5, 0, 100);
            Node make = ToolpathTests.Make(canvas).Wire("Settings", slid, "Setting").Panel("Settings", "density = 1.25e3 kg/m³", "", "bead-width=2");
            var toolpath = make.Item<Toolpath>("Toolpath");
            Check.Sequence(new double?[] { 77.5, 1250, 2 }, new[] { "safe_height", "density", "bead_width" }.Select(toolpath.Setting));
            Check.Contains("\ntolerance = 0.1 mm", make.Input("Settings").Description);
            Check.Contains("decimal point", make.Set("Settings", "density = 1,5").Errors);
            Check.Contains("no setting weight", make.Set("Settings", "weight = 1").Errors);
            Check.Contains("name = value", make.Set("Settings", "density").Errors);
        }

        public void ValueListsComeWithANewComponentOnly()
        {
            var canvas = new Canvas();
            ToolpathTests.Make(canvas).Input("Sweep").Unplug();
            canvas.Find<MakeToolpath>().Input("Points").Typed.Clear();
            Check.Equal(2, canvas.Document.Placed.Count);
            Check.Equal(2, Ghx.Read(Ghx.Write(canvas, "saved", "")).Document.Placed.Count);
        }

        public void FindingsAreShownWhereTheyAriseAndAsPoints()
        {
            const string Finding = "{\"level\":\"LEVEL\",\"code\":\"LEVEL-code\",\"subject\":\"\",\"message\":\"Mend it.\",\"count\":1,\"locations\":[[1000,0,0]]}";
            var canvas = new Canvas(UnitSystem.Meters);
            var latin = System.Text.Encoding.GetEncoding("iso-8859-1");
            string clean = latin.GetString(ToolpathTests.Make(canvas).Item<Toolpath>("Toolpath").ToBytes());
            string findings = $"\"findings\":[{Finding.Replace("LEVEL", "warning")},{Finding.Replace("LEVEL", "error")}]";
            Node source = Place(canvas, ports =>
            {
                var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "With findings.");
                return run => toolpath[run] = Toolpath.FromBytes(latin.GetBytes(clean.Replace("\"findings\":[]", findings)));
            });
            Check.Equal("Mend it. [warning-code]", source.Warnings);
            Check.Sequence(Shapes.Points(1, 0, 0, 1, 0, 0), source.List<Point3d>("Problems"));
            Node next = canvas.Add<AimNozzle>().Wire("Toolpath", source), report = canvas.Add<ReadReport>().Wire("Value", next, "Toolpath");
            Check.Equal("Mend it. [error-code]", next.Warnings + next.Errors);
            Check.Sequence(new[] { "warning", "error" }, report.List<string>("Levels"));
            Check.Equal(2, report.Tree<Point3d>("Places").Count);
            Check.Equal(true, report.Item<bool>("Refused"));
        }

        public void APathStartsFromTheDefinitionsFolder()
        {
            var canvas = new Canvas();
            Node pass = Pass(canvas, Kind.File).Set("In", "../a.stl");
            Check.Contains("save the definition first", pass.Errors);
            canvas.Document.FilePath = "/studio/study/roof.gh";
            Check.Equal("/studio/a.stl", pass.Set("In", "\"../a.stl\"").Item<string>("Out"));
        }

        public void WithoutTheLibraryTheComponentsAppearAndSayWhy()
        {
            if (Environment.GetEnvironmentVariable("DAUBER_LIBRARY") == null)
            {
                string self = typeof(ComponentTests).Assembly.Location;
                Checkout.Run("env", $"DAUBER_LIBRARY={Path.Combine(Checkout.Scratch("missing"), "gone.so")}", "mono", self, "WithoutTheLibrary");
                return;
            }
            var canvas = new Canvas();
            Check.Contains("there is no file", ToolpathTests.Make(canvas).Errors);
            Check.Contains("gone.so", canvas.Find<MakeToolpath>().Errors);
            Canvas.Catalogue.ToList().ForEach(item => canvas.Place(item));
            Collect();
        }
    }
}
