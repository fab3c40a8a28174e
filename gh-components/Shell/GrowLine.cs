using System;

namespace Dauber.Components
{
    public sealed class GrowLine : ComponentWithSettings
    {
        public GrowLine() : base(Ribbon.Shell, "Grow Line", "Grow", "9f71f882-4eef-40a1-8dfb-a709cfe421b6",
            "Fills a panel with one line: its perimeter, and folds that grow inside it until they meet.",
            "grey fill M1 1 L23 1 L23 23 L1 23 Z; clay M4 4 L20 4 L20 9 L9 9 L9 14 L20 14 L20 20 L4 20 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var bead = ports.Settings<PatternSettings>("bead_width", "fillet_radius");
            var growth = ports.Settings<GrowthSettings>("seed");
            var curves = ports.OutCurves("Curves", "The line, on the mould.");
            var coverage = ports.Out(Kind.Number("%"), "Coverage", "How much of the panel the bead covers.");
            ports.OutProblems();
            return run =>
            {
                Drawing drawing = mould[run].Grow(bead[run], growth[run], run.Context);
                curves[run] = drawing.Curves;
                coverage[run] = (double)drawing.Report.Value("coverage");
                run.Show(drawing.Report);
            };
        }
    }
}
