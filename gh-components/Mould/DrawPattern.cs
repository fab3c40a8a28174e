using System;

namespace Dauber.Components
{
    public sealed class DrawPattern : ComponentWithSettings
    {
        public DrawPattern() : base(Ribbon.Mould, "Panel Pattern", "Pattern", "c10a688d-ecb1-46ad-ba21-c1be726f9970",
            "Draws a first layer on a mould, with the outer edge of the bead along its rims.",
            "grey fill M1 1 L23 1 L23 23 L1 23 Z; clay bold M4 20 L4 4 L20 4 L20 20 L9 20 L9 9 L15 9 L15 15") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var pattern = ports.Settings<PatternSettings>("pattern", "bead_width", "fillet_radius", "raster_angle");
            var curves = ports.OutCurves("Curves", "The first layer, on the mould.");
            ports.OutProblems();
            return run =>
            {
                Drawing drawing = mould[run].Draw(pattern[run], run.Context);
                curves[run] = drawing.Curves;
                run.Show(drawing.Report);
            };
        }
    }
}
