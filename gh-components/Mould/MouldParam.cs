using System;

namespace Dauber.Components
{
    public sealed class MouldParam : Param<Mould>
    {
        public MouldParam() : base(Ribbon.Mould, "Mould", "64b3ff00-0722-4f8d-8299-b28dd0ed6fed",
            "A surface in the place where it is printed on, with the pins that carry it.",
            "ink M8 17 L8 12 M12 17 L12 10 M16 17 L16 12; grey bold M6 12 Q12 5 18 12") { }

        internal override FormattableString Describe(Mould mould) =>
            $"Mould {mould.Report.Value("panel_height"):0.#} mm high, on {mould.Pins().Length} pins";

        internal override void Draw(Mould mould, Sketch sketch)
        {
            sketch.Add(mould.Mesh);
            foreach (Xyz tip in Array.FindAll(mould.Pins(), tip => tip.Z > 0))
                sketch.AddLine(new Xyz(tip.X, tip.Y, 0), tip);
        }
    }
}
