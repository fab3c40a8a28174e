// The components of the first release that have successors. Grasshopper finds each, and its upgrader, as a public class.
namespace Dauber.Components
{
    public sealed class ReadFile1 : Retired<ReadFile> { public ReadFile1() : base("6f1e7a52-93c4-4b8d-a1f0-2c5d8e47b301") { }
        internal override string Inputs => "File, Units, Up, Fit, More[]"; }
    public sealed class ReadFile1Upgrader : Upgrader<ReadFile1> { }

    public sealed class ReadLayers1 : Retired<ReadLayers> { public ReadLayers1() : base("b3d1c6e4-58a7-4f02-9c3e-71a9d4e0f215") { }
        internal override string Inputs => "File, Select, Units, Up, Fit, More[]"; }
    public sealed class ReadLayers1Upgrader : Upgrader<ReadLayers1> { }

    public sealed class SavePreview1 : Retired<SavePreview> { public SavePreview1() : base("6f1e7a52-93c4-4b8d-a1f0-2c5d8e47b303") { }
        internal override string Inputs => "Toolpath, Program, Substrate, Pins[], File, Save"; }
    public sealed class SavePreview1Upgrader : Upgrader<SavePreview1> { }

    public sealed class RunJob1 : Retired<RunJob> { public RunJob1() : base("192fdced-5efd-4c69-9946-befe063f5b0e") { }
        internal override string Inputs => "Job, Folder, Save"; }
    public sealed class RunJob1Upgrader : Upgrader<RunJob1> { }

    public sealed class CurvesToLattice1 : Retired<CurvesToLattice> { public CurvesToLattice1() : base("5d2e8a41-7c93-4b6f-9e10-a4c7f3b86114") { }
        internal override string Inputs => "Curves[], Strand Diameter, Plunge Depth, Taper, Node Diameter, More[]"; }
    public sealed class CurvesToLattice1Upgrader : Upgrader<CurvesToLattice1> { }

    public sealed class DivideIntoCells1 : Retired<DivideIntoCells> { public DivideIntoCells1() : base("5d2e8a41-7c93-4b6f-9e10-a4c7f3b86111") { }
        internal override string Inputs => "Volume, Cell Size, Cell Height, Overhang, Strand Diameter, Plunge Depth, Taper, Node Diameter, More[]"; }
    public sealed class DivideIntoCells1Upgrader : Upgrader<DivideIntoCells1> { }

    public sealed class ExtrudeLattice1 : Retired<ExtrudeLattice> { public ExtrudeLattice1() : base("5d2e8a41-7c93-4b6f-9e10-a4c7f3b86115") { }
        internal override string Inputs => "Lattice, Rising Speed, Falling Speed, Supported Speed, Free Wait, Sag Angle, Ready Signal, More[]"; }
    public sealed class ExtrudeLattice1Upgrader : Upgrader<ExtrudeLattice1> { }

    public sealed class GradeDensity1 : Retired<GradeDensity> { public GradeDensity1() : base("5d2e8a41-7c93-4b6f-9e10-a4c7f3b86112") { }
        internal override string Inputs => "Cells, Field[], Load Points[], Forces[], Support Points[], Radius, Min Density, Boundary Density, Mean Density, More[]"; }
    public sealed class GradeDensity1Upgrader : Upgrader<GradeDensity1> { }

    public sealed class CheckProgram1 : Retired<CheckProgram> { public CheckProgram1() : base("72f1597a-1b65-4bf5-8a3c-69628c445e22") { }
        internal override string Inputs => "File, Machine, Density, Filament Diameter, Units Per Turn, More[]"; }
    public sealed class CheckProgram1Upgrader : Upgrader<CheckProgram1> { }

    public sealed class EmitCode1 : Retired<EmitCode> { public EmitCode1() : base("198b8f1e-22c9-4ba3-8466-fd0073341635") { }
        internal override string Inputs => "Toolpath, Machine, Name, Units Per Turn, Nozzle Axis, Placement, Header, Footer, More[]"; }
    public sealed class EmitCode1Upgrader : Upgrader<EmitCode1> { }

    public sealed class RobotPlanes1 : Retired<RobotPlanes> { public RobotPlanes1() : base("5ac53cc1-505c-4b2b-82bc-854deccd011f") { }
        internal override string Inputs => "Toolpath, Flip, Nozzle Axis, Nozzle Turn, More[]"; }
    public sealed class RobotPlanes1Upgrader : Upgrader<RobotPlanes1> { }

    public sealed class SaveProgram1 : Retired<SaveProgram> { public SaveProgram1() : base("0ad3e6e4-7b38-4900-8b20-cf90b428a414") { }
        internal override string Inputs => "Program[], Folder, Save"; }
    public sealed class SaveProgram1Upgrader : Upgrader<SaveProgram1> { }

    public sealed class LoftScan1 : Retired<LoftScan> { public LoftScan1() : base("5bfba73b-8726-440a-ad53-1e2416971f3e") { }
        internal override string Inputs => "File, Log[], Signal, Low Reading, Low Radius, High Reading, High Radius, More[]"; }
    public sealed class LoftScan1Upgrader : Upgrader<LoftScan1> { }

    public sealed class MeasureBeads1 : Retired<MeasureBeads> { public MeasureBeads1() : base("06a7a41d-2c70-4dab-91b4-b1b0503a4b8c") { }
        internal override string Inputs => "File, Traces[], Angles[], Significance, More[]"; }
    public sealed class MeasureBeads1Upgrader : Upgrader<MeasureBeads1> { }

    public sealed class MountBody1 : Retired<MountBody> { public MountBody1() : base("d96c1bff-5651-42b4-9228-9acdd5acd95d") { }
        internal override string Inputs => "Body, Points[], Axis, Axis Point, Axis Direction, More[]"; }
    public sealed class MountBody1Upgrader : Upgrader<MountBody1> { }

    public sealed class PlanScan1 : Retired<PlanScan> { public PlanScan1() : base("c45f453f-0c12-44f4-833b-e547cc5b1e58") { }
        internal override string Inputs => "Strategy, Scan Start, Scan Length, Scan Spacing, Scan Angles, Dwell, Laser Offset, High Radius, More[]"; }
    public sealed class PlanScan1Upgrader : Upgrader<PlanScan1> { }

    public sealed class PrintWrap1 : Retired<PrintWrap> { public PrintWrap1() : base("78507146-6c92-4201-9fe0-037a8581b220") { }
        internal override string Inputs => "Wrap, Layers, Layer Height, Bead Width, Speed, Nozzle Bore, Pot Life, More[]"; }
    public sealed class PrintWrap1Upgrader : Upgrader<PrintWrap1> { }

    public sealed class UnwrapHelix1 : Retired<UnwrapHelix> { public UnwrapHelix1() : base("99567850-012f-4992-8876-1a227f64e171") { }
        internal override string Inputs => "Curves[], Axis Point, Axis Direction, Speed, Units Per Turn, Keep Straight, More[]"; }
    public sealed class UnwrapHelix1Upgrader : Upgrader<UnwrapHelix1> { }

    public sealed class VirtualScan1 : Retired<VirtualScan> { public VirtualScan1() : base("70ab2b80-05a5-4b4e-83a1-8a7127ee7c6f") { }
        internal override string Inputs => "Mandrel, Strategy, Scan Start, Scan Length, Scan Spacing, Scan Angles, Low Radius, High Radius, Noise, Seed, More[]"; }
    public sealed class VirtualScan1Upgrader : Upgrader<VirtualScan1> { }

    public sealed class WrapCurves1 : Retired<WrapCurves> { public WrapCurves1() : base("e4cea7e6-b0f3-444d-9c76-b8cf89c9c468") { }
        internal override string Inputs => "Mandrel, Curves[], Standoff, Nozzle Diameter, Max Slope, More[]"; }
    public sealed class WrapCurves1Upgrader : Upgrader<WrapCurves1> { }

    public sealed class WrapPattern1 : Retired<WrapPattern> { public WrapPattern1() : base("34b25c68-6fac-41cb-92d0-f2ae750c18d7") { }
        internal override string Inputs => "Mandrel, Tile[], Pattern, Pitch, Starts, Hand, Cell Size, Standoff, Nozzle Diameter, Max Slope, More[]"; }
    public sealed class WrapPattern1Upgrader : Upgrader<WrapPattern1> { }

    public sealed class CorrectPath1 : Retired<CorrectPath> { public CorrectPath1() : base("05b84658-2faf-4360-9498-f8eda6ac4af3") { }
        internal override string Inputs => "Mould, Curves[], Layers, Layer Height, Bead Width, Standoff, Speed, Nozzle, Nozzle Diameter, Max Slope, More[]"; }
    public sealed class CorrectPath1Upgrader : Upgrader<CorrectPath1> { }

    public sealed class DrawPattern1 : Retired<DrawPattern> { public DrawPattern1() : base("cfc314dc-e423-42d0-bd6e-41146d10875d") { }
        internal override string Inputs => "Mould, Pattern, Bead Width, Fillet Radius, Raster Angle, More[]"; }
    public sealed class DrawPattern1Upgrader : Upgrader<DrawPattern1> { }

    public sealed class FlattestDirection1 : Retired<FlattestDirection> { public FlattestDirection1() : base("1aa311e9-9a08-4a3f-b51f-6b95414dfad2") { }
        internal override string Inputs => "Surface, Orient, More[]"; }
    public sealed class FlattestDirection1Upgrader : Upgrader<FlattestDirection1> { }

    public sealed class OrientOnPinBed1 : Retired<OrientOnPinBed> { public OrientOnPinBed1() : base("abdc2334-397c-43d1-aa93-13a1371792be") { }
        internal override string Inputs => "Surface, Orient, Flip, Bed Length, Bed Width, Pin Pitch, Pin Travel, More[]"; }
    public sealed class OrientOnPinBed1Upgrader : Upgrader<OrientOnPinBed1> { }

    public sealed class RestNozzle1 : Retired<RestNozzle> { public RestNozzle1() : base("ae1bbaaf-db4f-422d-995f-73118c4a7e65") { }
        internal override string Inputs => "Mould, Points[], Headings[], Nozzle, Nozzle Diameter, Nozzle Width, Nozzle Length, More[]"; }
    public sealed class RestNozzle1Upgrader : Upgrader<RestNozzle1> { }

    public sealed class AnalyseShell1 : Retired<AnalyseShell> { public AnalyseShell1() : base("8af8e6ac-2284-4c74-9554-9496bea0889b") { }
        internal override string Inputs => "Shell, Support Points[], Load Points[], Forces[], Supports, Shell Thickness, Modulus, Density, More[]"; }
    public sealed class AnalyseShell1Upgrader : Upgrader<AnalyseShell1> { }

    public sealed class CastFill1 : Retired<CastFill> { public CastFill1() : base("dd6c0082-45b0-4ed5-88df-3352a13f6d20") { }
        internal override string Inputs => "Mould, Toolpath, Cast Depth, Cast Yield Stress, More[]"; }
    public sealed class CastFill1Upgrader : Upgrader<CastFill1> { }

    public sealed class CompareScan1 : Retired<CompareScan> { public CompareScan1() : base("e5df3706-f66f-4748-b4d4-21a6dba5ae65") { }
        internal override string Inputs => "Mould, Scan[], Align, Max Deviation, More[]"; }
    public sealed class CompareScan1Upgrader : Upgrader<CompareScan1> { }

    public sealed class DivideShell1 : Retired<DivideShell> { public DivideShell1() : base("a89ee6f5-1c96-4f4e-92d9-c045647a1704") { }
        internal override string Inputs => "Shell, Joints[], Panels, Max Panel, Gap, Fillet Radius, Bed Length, Bed Width, Pin Travel, More[]"; }
    public sealed class DivideShell1Upgrader : Upgrader<DivideShell1> { }

    public sealed class DryRun1 : Retired<DryRun> { public DryRun1() : base("a31b18fe-08c9-4473-9d03-6a61cd094ff3") { }
        internal override string Inputs => "Mould, Standoff, Speed, Nozzle Diameter, More[]"; }
    public sealed class DryRun1Upgrader : Upgrader<DryRun1> { }

    public sealed class GrowLine1 : Retired<GrowLine> { public GrowLine1() : base("d035e804-7390-4c1c-9b0d-f2d0ab70e1cd") { }
        internal override string Inputs => "Mould, Bead Width, Fillet Radius, Seed, More[]"; }
    public sealed class GrowLine1Upgrader : Upgrader<GrowLine1> { }

    public sealed class HangShell1 : Retired<HangShell> { public HangShell1() : base("e719225d-9767-4dfa-978d-5a1015a17df2") { }
        internal override string Inputs => "Plan[], Support Points[], Support Curves[], Supports, Shell Slope, Rise, Mesh Size, More[]"; }
    public sealed class HangShell1Upgrader : Upgrader<HangShell1> { }

    public sealed class PredictSheet1 : Retired<PredictSheet> { public PredictSheet1() : base("ead0be51-c024-4246-8e7b-680e2a28bae9") { }
        internal override string Inputs => "Mould, Optimise Pins, Sheet Load, Sheet Rigidity, Max Deviation, More[]"; }
    public sealed class PredictSheet1Upgrader : Upgrader<PredictSheet1> { }

    public sealed class StressRibs1 : Retired<StressRibs> { public StressRibs1() : base("9fd88ef9-d31c-4505-8619-1f4ff30fad92") { }
        internal override string Inputs => "Mould, Analysis, Support Points[], Load Points[], Forces[], Supports, Rib Spacing, Bead Width, Fillet Radius, More[]"; }
    public sealed class StressRibs1Upgrader : Upgrader<StressRibs1> { }

    public sealed class MakeSleeve1 : Retired<MakeSleeve> { public MakeSleeve1() : base("cfa66d69-5ccb-46be-9f2b-4f1651102c85") { }
        internal override string Inputs => "Length, Thickness, Diameter, Layer Height, Bead Width, Infill, Skin Angles[], Ducts, Outlet Rings[], Relief, More[]"; }
    public sealed class MakeSleeve1Upgrader : Upgrader<MakeSleeve1> { }

    public sealed class ReliefFromCurves1 : Retired<ReliefFromCurves> { public ReliefFromCurves1() : base("c6e76577-3181-44b4-a615-50a24bdcb79a") { }
        internal override string Inputs => "Curves[], Relief Height, Relief Mirror, Relief Invert, More[]"; }
    public sealed class ReliefFromCurves1Upgrader : Upgrader<ReliefFromCurves1> { }

    public sealed class ReliefFromPicture1 : Retired<ReliefFromPicture> { public ReliefFromPicture1() : base("e671faed-4d7c-4a77-a8d4-1c63e4fc06f1") { }
        internal override string Inputs => "File, Relief Height, Relief Width, Relief Length, Relief Mirror, Relief Invert, More[]"; }
    public sealed class ReliefFromPicture1Upgrader : Upgrader<ReliefFromPicture1> { }

    public sealed class SliceSolid1 : Retired<SliceSolid> { public SliceSolid1() : base("716e8e0e-3cd1-443d-bd18-853ff442cc3d") { }
        internal override string Inputs => "Solid, Diameter, Layer Height, Bead Width, Perimeters, Infill, Axis, More[]"; }
    public sealed class SliceSolid1Upgrader : Upgrader<SliceSolid1> { }

    public sealed class Geodesics1 : Retired<Geodesics> { public Geodesics1() : base("23f15ab6-e1e5-4bc2-8155-d904b1942290") { }
        internal override string Inputs => "Surface, Starts[], Ends[], Tolerance, Turns, More[]"; }
    public sealed class Geodesics1Upgrader : Upgrader<Geodesics1> { }

    public sealed class SurfaceFromPoints1 : Retired<SurfaceFromPoints> { public SurfaceFromPoints1() : base("02e440ce-3b05-4e1d-9c39-2be07dd7d92f") { }
        internal override string Inputs => "Points[], Smoothing, Widest Gap, More[]"; }
    public sealed class SurfaceFromPoints1Upgrader : Upgrader<SurfaceFromPoints1> { }

    public sealed class CheckPart1 : Retired<CheckPart> { public CheckPart1() : base("6f1b0c52-93d4-4e7a-b8a1-2c5d7e904f31") { }
        internal override string Inputs => "Toolpath, Designed, Min Cover, Max Void, Max Heap, Max Span, More[]"; }
    public sealed class CheckPart1Upgrader : Upgrader<CheckPart1> { }

    public sealed class MakeToolpath1 : Retired<MakeToolpath> { public MakeToolpath1() : base("0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b202") { }
        internal override string Inputs => "Points[], Speeds[], Beads[], Axes[], Layers[], Roles[], Sweep, Bead Width, Bead Height, Standoff, More[]"; }
    public sealed class MakeToolpath1Upgrader : Upgrader<MakeToolpath1> { }
}
