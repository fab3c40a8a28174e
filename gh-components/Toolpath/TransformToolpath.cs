using System;

namespace Dauber.Components
{
    public sealed class TransformToolpath : Component
    {
        public TransformToolpath() : base(Ribbon.Toolpath, "Transform Toolpath", "Transform", "5f37f8a7-ec62-4567-abdf-1555d69ec59f",
            "Moves, turns or mirrors a toolpath. It cannot be scaled, since its beads would no longer fit their layers.",
            "grey bold M2 14 L8 14 L8 18 L2 18 L2 22 L8 22; clay bold M15 2 L22 5 L20 9 L14 7 L12 11 L19 14; blue M4 11 Q4 5 10 4 M7.5 2 L10 4 L8 6.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var transform = ports.In(Kind.Transform, "Transform", "From the Transform output of Move, Rotate, Mirror or Orient.");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The toolpath in its new place.");
            return run => toolpath[run] = given[run].Transform(transform[run]);
        }
    }
}
