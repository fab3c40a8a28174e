using System;

namespace Dauber.Components
{
    public sealed class CarryCurves : Component
    {
        public CarryCurves() : base(Ribbon.Mould, "Carry Curves", "Carry", "cdcdcc7f-48ea-4fda-8d90-dc2f4fcef636",
            "Carries your own curves from the surface onto the bed. Those that are not on the surface are first projected along Z.",
            "grey fill M1 23 Q12 9 23 23 Z; blue M4 3 L20 3; ink thin M6 5 L6 15 M18 5 L18 15; clay bold M4 19 Q12 11 20 19") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var drawn = ports.InCurves("Curves", "Drawn on, over or under the surface where you modelled it.");
            var carried = ports.OutCurves("Curves", "The first layer, on the mould.");
            return run => carried[run] = mould[run].Carry(drawn[run], run.Context);
        }
    }
}
