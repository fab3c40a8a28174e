using System;

namespace Dauber.Components
{
    public sealed class MeasureVolume : Component
    {
        public MeasureVolume() : base(Ribbon.Lattice, "Signed Distance", "Distance", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86110",
            "Measures how far points are from a volume's boundary.",
            "grey fill O8 15 7 7; blue M13 10 L20 4; ink fill O20 4 2.2 2.2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var volume = ports.In(Kind.Value<Volume>(), "Volume", "Any volume.");
            var points = ports.InList(Kind.Point, "Points", "Where to measure.");
            var distances = ports.OutList(Kind.Number("mm"), "Distances", "Positive inside and negative outside.");
            return run => distances[run] = volume[run].Distances(points[run], run.Context);
        }
    }
}
