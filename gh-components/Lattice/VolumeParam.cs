using System;

namespace Dauber.Components
{
    public sealed class VolumeParam : Param<Volume>
    {
        public VolumeParam() : base(Ribbon.Lattice, "Volume", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86101",
            "A solid as a signed distance, positive inside. It takes a Brep, a SubD or a Mesh as it is.", "grey fill O12 12 6 6; white thin O12 12 3 3") { }

        internal override Picked Picks => Picked.InRhino;

        internal override FormattableString Describe(Volume volume)
        {
            Bounds box = volume.Bounds();
            return $"Volume within {box.Most.X - box.Least.X:0.#} × {box.Most.Y - box.Least.Y:0.#} × {box.Most.Z - box.Least.Z:0.#} mm";
        }

        internal override void Draw(Volume volume, Sketch sketch)
        {
            Mesh skin = volume.Skin();
            if (skin != null)
                sketch.Add(skin);
        }

        internal override Volume Convert(object data, Edge edge) =>
            data is Rhino.Geometry.GeometryBase geometry ? Volume.FromMesh(edge.ToMesh(geometry)) : null;
    }
}
