using System;

namespace Dauber.Components
{
    public sealed class MeshSurface : Component
    {
        const double UsualTolerance = 0.1;

        public MeshSurface() : base(Ribbon.Surface, "Mesh Surface", "Mesh", "1fe18d5b-0fba-4bf8-b428-920c49ed68eb",
            "Makes a welded mesh that stays within a tolerance of a surface.",
            "grey fill M2 16 Q6 4 15 4 Q19 6 22 13 Q13 11 9 21 Q6 17 2 16 Z; ink thin M2 16 L7 7.5 L15 4 L22 13 L14 14 L9 21 Z M2 16 L14 14 L7 7.5 M14 14 L15 4") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var surface = ports.In(Kind.Value<Surface>(), "Surface", "Any surface. One made from a mesh gives that mesh, repaired.");
            var tolerance = ports.In(Kind.Number("mm"), "Tolerance", "The greatest distance between the mesh and the surface.").Optional(UsualTolerance);
            var mesh = ports.Out(Kind.Mesh, "Mesh", "The mesh.");
            return run => mesh[run] = surface[run].Tessellate(tolerance[run], run.Context);
        }
    }
}
