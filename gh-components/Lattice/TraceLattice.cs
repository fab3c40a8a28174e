using System;

namespace Dauber.Components
{
    public sealed class TraceLattice : Component
    {
        public TraceLattice() : base(Ribbon.Lattice, "Trace Lattice", "Line", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86113",
            "Traces one continuous line of struts through every cell.",
            "clay bold M2 21 L7 12 L12 21 L17 12 L22 21; clay M17 12 L12 3 L7 12") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var cells = ports.In(Kind.Value<Cells>(), "Cells", "Any cells.");
            var lattice = ports.Out(Kind.Value<Lattice>(), "Lattice", "The line, as the strand comes to rest.");
            return run => lattice[run] = cells[run].Trace(run.Context);
        }
    }
}
