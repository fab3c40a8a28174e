using System;
using Rhino.Geometry;

namespace Dauber.Components
{
    public sealed class SurfaceParam : Param<Surface>
    {
        /// <summary>In mm. A preview needs no more.</summary>
        const double PreviewTolerance = 1;

        public SurfaceParam() : base(Ribbon.Surface, "Dauber Surface", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b20b",
            "A sheet to print on. It takes a Surface, a trimmed Brep, a SubD or a Mesh as it is.",
            "white fill M5 15 Q8 6 14 6 Q17 7 19 12 Q13 11 10 18 Q8 15 5 15 Z") { }

        internal override Picked Picks => Picked.InRhino;

        internal override FormattableString Describe(Surface surface) => $"Dauber surface, {(surface.IsMesh ? "of triangles" : "smooth")}";

        internal override void Draw(Surface surface, Sketch sketch) => sketch.Add(surface.Tessellate(PreviewTolerance));

        internal override Surface Convert(object data, Edge edge) => data is GeometryBase geometry ? edge.ToSurface(geometry) : null;
    }
}
