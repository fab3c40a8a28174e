using System;

namespace Dauber.Components
{
    public sealed class LatticeParam : Param<Lattice>
    {
        public LatticeParam() : base(Ribbon.Lattice, "Lattice", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86103",
            "The middle of a lattice's strand, in the order in which it is laid.", "clay M5 17 L8.5 7 L12 17 L15.5 7 L19 17") { }

        internal override FormattableString Describe(Lattice lattice) =>
            $"Lattice of {lattice.Report.Value("struts"):0} struts, {lattice.Report.Value("line_length") / 1000:0.###} m long";

        internal override void Draw(Lattice lattice, Sketch sketch) => sketch.Add(lattice.Strokes());
    }
}
