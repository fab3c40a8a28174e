using System;

namespace Dauber.Components
{
    public sealed class MandrelParam : Param<Mandrel>
    {
        public MandrelParam() : base(Ribbon.Mandrel, "Mandrel", "1cd82a1e-8c59-4d9d-864d-4cbb581e7934",
            "A round body, turned so that its axis is Y.", "white thin M4 12 L20 12; grey fill O12 12 6 4.5") { }

        internal override Picked Picks => Picked.InRhino;

        internal override FormattableString Describe(Mandrel mandrel) =>
            $"Mandrel {mandrel.Report.Value("body_length"):0.#} mm long, of radius up to {mandrel.Report.Value("body_radius"):0.#} mm";

        internal override void Draw(Mandrel mandrel, Sketch sketch) => sketch.Add(mandrel.Mesh);

        internal override Mandrel Convert(object data, Edge edge) =>
            data is Rhino.Geometry.GeometryBase geometry ? Mandrel.FromMesh(edge.ToMesh(geometry)) : null;
    }
}
