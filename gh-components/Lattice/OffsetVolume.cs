using System;

namespace Dauber.Components
{
    public sealed class OffsetVolume : Component
    {
        public OffsetVolume() : base(Ribbon.Lattice, "Offset Volume", "Offset", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86108",
            "Grows or shrinks a volume on every side.",
            "grey fill O12 12 5.5 5.5; blue O12 12 10 10") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.In(Kind.Value<Volume>(), "Volume", "Any volume.");
            var distance = ports.In(Kind.Number("mm"), "Distance", "How much larger; smaller if negative.").Optional(10);
            var volume = ports.Out(Kind.Value<Volume>(), "Volume", "The result.");
            return run => volume[run] = given[run].Offset(distance[run]);
        }
    }
}
