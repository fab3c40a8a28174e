using System;
using System.Collections.Generic;
using System.Drawing;
using System.Drawing.Imaging;
using System.IO;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>A small working use of every component, on one canvas, so that each feeds those after it.</summary>
    sealed class Samples
    {
        readonly Dictionary<Type, Action<Node>> wirings = new Dictionary<Type, Action<Node>>();
        readonly Dictionary<Type, Node> sources = new Dictionary<Type, Node>();
        readonly string folder = Checkout.Scratch("samples");
        int saves;

        public Samples()
        {
            Files();
            Moulds();
            Shells();
            Rotary();
            Lattices();
            Toolpaths();
            Machines();
        }

        public Canvas Canvas { get; } = new Canvas();

        static object Sheet => Shapes.Grid(6, (u, v) => new Point3d(500 * u, 500 * v, 15 * Math.Sin(3 * u) * Math.Cos(2 * v)));

        static Point3d[] Scan => Enumerable.Range(0, 64).Select(at => new Point3d(260 + at % 8 * 30, 260 + at / 8 * 30, 10)).ToArray();

        static Curve Square(double side) => Shapes.Polyline(0, 0, 0, side, 0, 0, side, side, 0, 0, side, 0, 0, 0, 0);

        /// <summary>Places the component, wired as the sample of this type is.</summary>
        public Node Place(GH_Component component, Type type)
        {
            Check.That(wirings.ContainsKey(type), $"{type.Name} needs a line in {nameof(Samples)}");
            var node = new Node(Canvas, Canvas.Place(component));
            wirings[type](node);
            return node;
        }

        Node Of<T>() where T : GH_Component, new() => sources.TryGetValue(typeof(T), out Node known) ? known : sources[typeof(T)] = Place(new T(), typeof(T));

        void Use<T>(Action<Node> wire) => wirings.Add(typeof(T), wire);

        string Written(string name, string text)
        {
            File.WriteAllText(Path.Combine(folder, name), text);
            return Path.Combine(folder, name);
        }

        Node Saving(Node node, string place) => node.Set(place, Path.Combine(folder, $"saved-{saves++}")).Set("Save", true);

        Node OnMould(Node node) => node.Wire("Mould", Of<OrientOnPinBed>());

        Node OnPath(Node node) => node.Wire("Toolpath", Of<MakeToolpath>());

        void Files()
        {
            string job = Written("job.json", "{\"workflow\": \"sleeve\", \"machine\": \"rotary-marlin\", \"diameter\": 20, \"length\": 4, \"thickness\": 0.4}");
            Use<ReadFile>(it => it.Set("File", Written("face.obj", "v 0 0 0\nv 300 0 0\nv 0 300 0\nf 1 2 3\n")));
            Use<ReadLayers>(it => it.Set("File", Path.Combine(Checkout.Root, "examples", "roof.3dm")).Set("Select", "Joints"));
            Use<ReadJob>(it => it.Set("File", job));
            Use<RunJob>(it => Saving(it.Set("Job", job), "Folder"));
            Use<RepairMesh>(it => it.Set("Mesh", Shapes.Box(10, 10, 10)));
            Use<MemoryBudget>(it => it.Set("Memory", 0.0));
            Use<SurfaceFromPoints>(it => it.Set("Points", Scan));
            Use<SurfaceFromGrid>(it => it.Set("Points", Scan).Set("Columns", 8));
            Use<MeshSurface>(it => it.Set("Surface", Sheet));
            Use<MeasureSurface>(it => it.Set("Surface", Sheet).Set("Points", Shapes.Points(50, 50, 0, 90, 90, 0)));
            Use<Geodesics>(it => it.Set("Surface", Sheet).Set("Starts", Shapes.Points(50, 50, 0)).Set("Ends", Shapes.Points(400, 300, 0)));
        }

        void Moulds()
        {
            Use<OrientOnPinBed>(it => it.Set("Surface", Sheet));
            Use<FlattestDirection>(it => it.Set("Surface", Sheet));
            Use<MouldInPlace>(it => it.Set("Surface", Sheet));
            Use<MouldPins>(it => OnMould(it));
            Use<DrawPattern>(it => OnMould(it));
            Use<CarryCurves>(it => OnMould(it).Set("Curves", Shapes.Polyline(100, 100, 0, 400, 300, 0)));
            Use<CorrectPath>(it => OnMould(it).Wire("Curves", Of<DrawPattern>()).Set("Layers", 1));
            Use<RestNozzle>(it => OnMould(it).Set("Points", Scan));
        }

        void Shells()
        {
            Use<HangShell>(it => it.Set("Plan", Square(1200)).Set("Mesh Size", 200.0).Set("Shell Slope", 15.0));
            Use<DivideShell>(it => it.Wire("Shell", Of<HangShell>()).Set("Panels", 4));
            Use<AnalyseShell>(it => it.Wire("Shell", Of<HangShell>()).Wire("Support Points", Of<HangShell>(), "Feet"));
            Use<StressRibs>(it => OnMould(it));
            Use<GrowLine>(it => OnMould(it).Set("Bead Width", 100.0));
            Use<CastFill>(it => OnMould(it).Wire("Toolpath", Of<CorrectPath>()));
            Use<PanelSchedule>(it => it.Wire("Toolpaths", Of<CorrectPath>(), "Toolpath"));
            Use<ShellJoints>(it => it.Wire("Moulds", Of<DivideShell>(), "Moulds"));
            Use<StandShell>(it => it.Wire("Moulds", Of<DivideShell>(), "Moulds")
                .Wire("Toolpaths", Canvas.Add<CorrectPath>().Wire("Mould", Of<DivideShell>(), "Moulds").Set("Layers", 1), "Toolpath"));
            Use<PredictSheet>(it => OnMould(it));
            Use<CompareScan>(it => OnMould(it).Wire("Scan", Of<PredictSheet>(), "Places").Choose("Align", "none"));
            Use<AlignScan>(it => it.Set("Design", Sheet).Set("Scan", Scan).Choose("Align", "none"));
            Use<MouldSolid>(it => OnMould(it));
            Use<DryRun>(it => OnMould(it));
            Use<RegisterMould>(it => it.Wire("Toolpath", Of<DryRun>()).Wire("Reference", Of<DryRun>()).Wire("Touched", Of<DryRun>(), "Reference"));
        }

        void Rotary()
        {
            string picture = Path.Combine(folder, "relief.png");
            using (var blank = new Bitmap(2, 2))
                blank.Save(picture, ImageFormat.Png);
            Use<MountBody>(it => it.Set("Body", Shapes.Grid(24, (u, v) => MandrelTests.Round(u, 20 * v))).Choose("Axis", "y"));
            Use<PlanScan>(it => it.Set("Scan Length", 20.0));
            Use<VirtualScan>(it => it.Wire("Mandrel", Of<MountBody>()));
            Use<LoftScan>(it => it.Wire("Log", Of<VirtualScan>()));
            Use<WrapPattern>(it => it.Wire("Mandrel", Of<MountBody>()).Set("Pitch", 10.0));
            Use<WrapCurves>(it => it.Wire("Mandrel", Of<MountBody>()).Set("Curves", Shapes.Polyline(0, 5, 30, 5, 15, 30)));
            Use<PrintWrap>(it => it.Wire("Wrap", Of<WrapCurves>()).Set("Layers", 1));
            Use<UnwrapHelix>(it => it.Set("Curves", Shapes.Polyline(0, 5, 30, 5, 15, 30), Shapes.Polyline(0, 20, 30, 5, 25, 30)));
            Use<FewestStrokes>(it => it.Set("Curves", Square(10)));
            Use<MeasureBeads>(it => it.Set("File", Path.Combine(Checkout.Root, "examples", "bead-traces.csv")));
            Use<MakeSleeve>(it => it.Set("Diameter", 20.0).Set("Length", 4.0).Set("Thickness", 0.4));
            Use<SliceSolid>(it => it.Set("Solid", SleeveTests.Washer(1000, 16)).Set("Diameter", 20.0).Set("Layer Height", 1.0).Set("Bead Width", 1.5));
            Use<ReliefFromCurves>(it => it.Set("Curves", Square(3)));
            Use<ReliefFromPicture>(it => it.Set("File", picture));
        }

        void Lattices()
        {
            Use<MakeVolume>(it => it.Set("Solid", Shapes.Box(80, 40, 40)));
            Use<ShapeVolume>(it => it.Set("Radius", 30.0));
            Use<SampledVolume>(it => it.Set("First", new Point3d(0, 0, 0)).Set("Last", new Point3d(9, 9, 9)).Set("Counts", 2, 2, 2).Set("Distances", new double[8]));
            Use<CombineVolumes>(it => it.Wire("Volume", Of<MakeVolume>()).Wire("Others", Of<ShapeVolume>(), "Volume"));
            Use<OffsetVolume>(it => it.Wire("Volume", Of<MakeVolume>()));
            Use<GyroidVolume>(it => it.Wire("Volume", Of<MakeVolume>()));
            Use<MeasureVolume>(it => it.Wire("Volume", Of<MakeVolume>()).Set("Points", Scan));
            Use<DivideIntoCells>(it => it.Wire("Volume", Of<MakeVolume>()).Set("Cell Size", 40.0).Set("Cell Height", 20.0));
            Use<GradeDensity>(it => it.Wire("Cells", Of<DivideIntoCells>()).Set("Field", 0.0, 0.0, 0.2, 0.2));
            Use<TraceLattice>(it => it.Wire("Cells", Of<DivideIntoCells>()));
            Use<CurvesToLattice>(it => it.Set("Curves", Shapes.Polyline(0, 0, 0, 20, 0, 20, 40, 0, 0)));
            Use<ExtrudeLattice>(it => it.Wire("Lattice", Of<TraceLattice>()));
        }

        void Toolpaths()
        {
            Use<MakeToolpath>(it => it.Set("Points", Shapes.Points(0, 0, 20, 100, 0, 20, 100, 80, 20)));
            Use<PrintCurves>(it => it.Set("Curves", Square(400)).Set("Speed", 60.0));
            Use<JoinToolpaths>(it => it.Wire("Toolpaths", Of<MakeToolpath>(), "Toolpath").Wire("Toolpaths", Of<TransformToolpath>(), "Toolpath"));
            Use<TransformToolpath>(it => OnPath(it).Set("Transform", Shapes.Move(500, 0, 0)));
            Use<PlaceToolpath>(it => OnPath(it).Set("Plane", new Plane(new Point3d(9, 0, 0), new Vector3d(0, 1, 0), new Vector3d(-1, 0, 0))));
            Use<MakeTool>(it => it.Set("Bead Width", 30.0));
            Use<MakeMaterial>(it => it.Set("Density", 1800.0));
            Use<MakeSetting>(it => it.Set("Name", "speed").Set("Value", 20.0));
            Use<AddEvents>(it => OnPath(it).Set("Rows", 1));
            Use<AimNozzle>(it => OnPath(it).Set("Headings", 0.0, 0.0, 90.0));
            Use<CheckPart>(it => it.Wire("Toolpath", Of<CorrectPath>()));
            Use<ColourToolpath>(it => OnPath(it));
            Use<DeconstructToolpath>(it => OnPath(it));
            Use<ShowBeads>(it => OnPath(it));
            Use<ToolpathCurves>(it => OnPath(it));
            Use<ReadReport>(it => it.Wire("Value", Of<CorrectPath>(), "Toolpath"));
        }

        void Machines()
        {
            Use<ChooseMachine>(it => it.Choose("Name", "gantry-grbl"));
            Use<MakeGantry>(it => it.Set("Max X", 900.0));
            Use<MakeRotary>(it => it.Set("Max Axial", 900.0));
            Use<MakeRobot>(it => it.Set("Tool Mass", 5.0));
            Use<FitPump>(it => it.Set("Lead", 0.5));
            Use<FitExtruder>(it => it.Set("Retraction", 2.0));
            Use<EmitCode>(it => OnPath(it).Set("Machine", "gantry-linuxcnc"));
            Use<RobotPlanes>(it => OnPath(it));
            Use<CheckProgram>(it => it.Set("File", Written("own.ngc", "G21 G90\nG0 X0 Y0 Z50\nG1 X10 F600\nM2\n")).Set("Machine", "gantry-linuxcnc"));
            Use<PlayProgram>(it => it.Wire("Program", Of<EmitCode>()));
            Use<ProgramMoves>(it => it.Wire("Program", Of<EmitCode>()));
            Use<ProgramText>(it => it.Wire("Program", Of<EmitCode>()));
            Use<SaveProgram>(it => Saving(it.Wire("Program", Of<EmitCode>()), "Folder"));
            Use<SavePreview>(it => Saving(OnPath(it), "File"));
        }
    }
}
