using System;

namespace Dauber.Components
{
    public sealed class MakeVolume : Component
    {
        public MakeVolume() : base(Ribbon.Lattice, "Make Volume", "Volume", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86104",
            "Makes a volume of a solid. It may have holes, doubled faces, cavities and overlapping parts.",
            "grey fill M3 8 L12 3 L21 8 L21 17 L12 22 L3 17 Z; ink thin M3 8 L12 13 L21 8 M12 13 L12 22") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var solid = ports.In(Kind.Mesh, "Solid", "A Mesh, Brep or SubD.");
            var volume = ports.Out(Kind.Value<Volume>(), "Volume", "Its inside.");
            return run => volume[run] = Volume.FromMesh(solid[run], run.Context);
        }
    }
}
