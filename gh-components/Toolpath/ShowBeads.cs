using System;

namespace Dauber.Components
{
    public sealed class ShowBeads : Component
    {
        public ShowBeads() : base(Ribbon.Toolpath, "Beads", "Beads", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b207",
            "Gives the beads as a mesh, at their true size and where they come to lie.",
            "grey fill M1 20 L23 20 L23 23 L1 23 Z; clay fill O12 17 9.5 3 O12 11 9.5 3 O12 5 9.5 3") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var beads = ports.Out(Kind.Mesh, "Beads", "A closed tube for each stretch that is printed.");
            return run => beads[run] = toolpath[run].Beads(run.Context).Mesh;
        }
    }
}
