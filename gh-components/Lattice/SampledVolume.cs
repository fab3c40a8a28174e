using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class SampledVolume : Component
    {
        public SampledVolume() : base(Ribbon.Lattice, "Sampled Volume", "Samples", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86106",
            "Makes a volume of your own signed distances on a grid.",
            "grey fill O12 12 7 7; ink fill O4 4 1.5 1.5 O12 4 1.5 1.5 O20 4 1.5 1.5 O4 12 1.5 1.5 O12 12 1.5 1.5 O20 12 1.5 1.5 O4 20 1.5 1.5 O12 20 1.5 1.5 O20 20 1.5 1.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var first = ports.In(Kind.Point, "First", "The grid's least point.");
            var last = ports.In(Kind.Point, "Last", "The grid's greatest point.");
            var counts = ports.InList(Kind.Integer, "Counts", "How many points lie along X, Y and Z.");
            var distances = ports.InList(Kind.Number("mm"), "Distances", "Positive inside, along X first, then Y, then Z.");
            var volume = ports.Out(Kind.Value<Volume>(), "Volume", "Trilinear between the points, and cut off where the grid ends.");
            return run =>
            {
                int[] along = counts[run];
                if (along.Length != 3 || along.Min() < 2)
                    throw new ArgumentException("Counts must be three numbers, each at least 2.");
                Xyz from = first[run], to = last[run];
                var step = new Xyz((to.X - from.X) / (along[0] - 1), (to.Y - from.Y) / (along[1] - 1), (to.Z - from.Z) / (along[2] - 1));
                volume[run] = Volume.FromSamples(from, step, along[0], along[1], along[2], distances[run]);
            };
        }
    }
}
