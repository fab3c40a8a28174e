using System;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>The components that each panel of the tab shows first, in the order of work. The rest are behind its arrow.</summary>
    static class MainPath
    {
        static readonly Type[][] Panels =
        {
            new[] { typeof(ReadFile), typeof(ReadJob) },
            new[] { typeof(SurfaceFromPoints) },
            new[] { typeof(OrientOnPinBed), typeof(DrawPattern), typeof(CarryCurves), typeof(CorrectPath) },
            new[] { typeof(HangShell), typeof(DivideShell), typeof(PanelSchedule) },
            new[] { typeof(LoftScan), typeof(MountBody), typeof(WrapPattern), typeof(PrintWrap) },
            new[] { typeof(MakeSleeve), typeof(SliceSolid) },
            new[] { typeof(DivideIntoCells), typeof(GradeDensity), typeof(TraceLattice), typeof(ExtrudeLattice) },
            new[] { typeof(MakeTool), typeof(MakeMaterial), typeof(PrintCurves), typeof(ShowBeads), typeof(ReadReport) },
            new[] { typeof(ChooseMachine), typeof(EmitCode), typeof(SaveProgram), typeof(SavePreview) },
        };

        // Within a section Grasshopper sorts by name, so each step has a section of its own.
        static readonly GH_Exposure[] Steps =
        {
            GH_Exposure.primary, GH_Exposure.secondary, GH_Exposure.tertiary, GH_Exposure.quarternary, GH_Exposure.quinary,
        };

        internal static GH_Exposure ExposureOf(Type component)
        {
            Type[] panel = Array.Find(Panels, steps => Array.IndexOf(steps, component) >= 0);
            return panel == null ? GH_Exposure.senary | GH_Exposure.obscure : Steps[Array.IndexOf(panel, component)];
        }
    }
}
