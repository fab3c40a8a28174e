using System;

namespace Dauber.Components
{
    public sealed class GyroidVolume : Component
    {
        public GyroidVolume() : base(Ribbon.Lattice, "Gyroid Volume", "Gyroid", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86109",
            "Keeps the part of a volume that lies in a gyroid sheet.",
            "grey bold M2 7 Q7 0 12 7 Q17 14 22 7 M2 17 Q7 10 12 17 Q17 24 22 17") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.In(Kind.Value<Volume>(), "Volume", "Any volume.");
            var period = ports.In(Kind.Number("mm"), "Period", "The length after which the sheet repeats.").Optional(300);
            var thickness = ports.In(Kind.Number("mm"), "Thickness", "About how thick the sheet is.").Optional(30);
            var volume = ports.Out(Kind.Value<Volume>(), "Volume", "The result.");
            return run => volume[run] = given[run].Gyroid(period[run], thickness[run]);
        }
    }
}
