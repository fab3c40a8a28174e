using System;

namespace Dauber.Components
{
    public sealed class ExtrudeLattice : ComponentWithSettings
    {
        public ExtrudeLattice() : base(Ribbon.Lattice, "Extrude Lattice", "Extrude", "d5d1d8a1-bb0c-4965-ae65-7826ee4a47e7",
            "Proves that a lattice prints, and gives its toolpath with speeds, waits and flow for each kind of strut.",
            "clay bold M2 22 L7 13 L12 22 L17 13; ink fill M12 1 L22 1 L22 4 L18.5 11.5 L15.5 11.5 L12 4 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var lattice = ports.In(Kind.Value<Lattice>(), "Lattice", "A traced line, or your own curves.");
            var struts = ports.Settings<StrutSettings>("rising_speed", "falling_speed", "supported_speed", "free_wait", "sag_angle", "ready_signal");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "For any machine that can reach it.");
            return run => toolpath[run] = lattice[run].Extrude(struts[run], run.Context);
        }
    }
}
