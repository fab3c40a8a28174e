using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class CombineVolumes : Component
    {
        static readonly string[] Operations = { "union", "intersection", "difference" };

        public CombineVolumes() : base(Ribbon.Lattice, "Combine Volumes", "Combine", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86107",
            "Adds volumes to one, intersects it with them, or subtracts them from it.",
            "grey fill O9 12 7.5 7.5; blue O15 12 7.5 7.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var first = ports.In(Kind.Value<Volume>(), "Volume", "The volume to start from.");
            var others = ports.InList(Kind.Value<Volume>(), "Others", "The volumes to apply to it, one after another.");
            var operation = ports.In(Kind.OneOf(() => Operations), "Operation", $"One of {string.Join(", ", Operations)}.").Optional(Operations[0]);
            var volume = ports.Out(Kind.Value<Volume>(), "Volume", "The result.");
            return run => volume[run] = others[run].Aggregate(first[run], Named(operation[run]));
        }

        static Func<Volume, Volume, Volume> Named(string operation)
        {
            switch (operation.ToLowerInvariant())
            {
                case "union": return (volume, other) => volume.Union(other);
                case "intersection": return (volume, other) => volume.Intersection(other);
                case "difference": return (volume, other) => volume.Difference(other);
                default: throw new ArgumentException($"Operation is \"{operation}\", but must be one of {string.Join(", ", Operations)}.");
            }
        }
    }
}
