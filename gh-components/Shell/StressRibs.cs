using System;

namespace Dauber.Components
{
    public sealed class StressRibs : ComponentWithSettings
    {
        public StressRibs() : base(Ribbon.Shell, "Stress Ribs", "Ribs", "7bb3af0d-2674-43d5-9eb3-5c49b632f821",
            "Draws a panel's perimeter and ribs along the principal stresses. The flow stops where they cross.",
            "grey fill M1 1 L23 1 L23 23 L1 23 Z; clay M2 7 Q12 12 22 7 M2 17 Q12 12 22 17 M7 2 Q10 12 7 22 M17 2 Q14 12 17 22") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var whole = ports.In(Kind.Value<ShellAnalysis>(), "Analysis", "The whole shell's. Left empty, the panel is analysed alone.").Optional();
            var loading = new LoadingPorts(ports, "supports", "rib_spacing");
            var bead = ports.Settings<PatternSettings>("bead_width", "fillet_radius");
            var curves = ports.OutCurves("Curves", "The perimeter, then the strokes of ribs, on the mould.");
            ports.OutProblems();
            return run =>
            {
                Drawing drawing = mould[run].Ribs(whole[run], bead[run], loading[run], run.Context);
                curves[run] = drawing.Curves;
                run.Show(drawing.Report);
            };
        }
    }
}
