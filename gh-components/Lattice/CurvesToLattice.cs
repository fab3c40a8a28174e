using System;

namespace Dauber.Components
{
    public sealed class CurvesToLattice : ComponentWithSettings
    {
        public CurvesToLattice() : base(Ribbon.Lattice, "Lattice from Curves", "Own", "49aa285a-8d16-42c7-9fed-50d4cef723ec",
            "Takes your own polylines as struts, to be proved and extruded like a traced line.",
            "clay bold M3 20 L8 6 L15 18 L21 4; blue fill O3 20 2.2 2.2 O8 6 2.2 2.2 O15 18 2.2 2.2 O21 4 2.2 2.2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var curves = ports.InCurves("Curves", "The middle of the strand, standing on Z = 0, in the order and direction of laying.");
            var extruder = ports.Settings<ExtruderSettings>("strand_diameter", "plunge_depth", "taper", "node_diameter");
            var lattice = ports.Out(Kind.Value<Lattice>(), "Lattice", "The curves, with their bulky nodes.");
            return run => lattice[run] = Lattice.FromCurves(curves[run], extruder[run]);
        }
    }
}
