using System;

namespace Dauber.Components
{
    public sealed class WrapParam : Param<Wrap>
    {
        public WrapParam() : base(Ribbon.Mandrel, "Wrap", "6e741df9-1bb9-491f-b479-e63642caf795",
            "Strokes on a mandrel, in the order of printing.", "grey fill O12 12 7 5; clay M7 16 L10 8 M11 17 L14 7 M15 16 L17 9") { }

        internal override FormattableString Describe(Wrap wrap) => $"Wrap of {wrap.Strokes.Count} strokes";

        internal override void Draw(Wrap wrap, Sketch sketch) => sketch.Add(wrap.Strokes);
    }
}
