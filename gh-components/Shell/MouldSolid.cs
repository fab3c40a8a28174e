using System;

namespace Dauber.Components
{
    public sealed class MouldSolid : Component
    {
        public MouldSolid() : base(Ribbon.Shell, "Mould Solid", "Solid", "a8d25bdc-bf49-490c-bdee-a84496c26e68",
            "Makes a closed solid of a mould, to mill.",
            "grey fill M2 22 L2 15 Q12 5 22 15 L22 22 Z; ink thin M2 22 L2 15 Q12 5 22 15 L22 22 Z; ink bold M12 1 L12 7") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var thickness = ports.In(Kind.Number("mm"), "Base", "Thickness under the panel's lowest point.").Optional(50);
            var solid = ports.Out(Kind.Mesh, "Solid", "The block, in the bed's frame.");
            return run => solid[run] = mould[run].Solid(thickness[run]);
        }
    }
}
