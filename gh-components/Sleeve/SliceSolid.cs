using System;

namespace Dauber.Components
{
    public sealed class SliceSolid : ComponentWithSettings
    {
        public SliceSolid() : base(Ribbon.Sleeve, "Slice Round Mandrel", "Slice", "ce07a653-332d-4952-8c08-4afdf8d61f66",
            "Slices a closed solid with a bore by concentric cylinders, into perimeters, skins and infill.",
            "grey fill O12 15 3 3; clay O12 15 5.2 5.2 O12 15 7.8 7.8 M6 6.5 Q12 2.5 18 6.5 M9 2.5 Q12 1 15 2.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var solid = ports.In(Kind.Mesh, "Solid", "A closed mesh or Brep, with its bore along X, Y or Z.");
            var layers = ports.Settings<SleeveSettings>("diameter", "layer_height", "bead_width", "speed", "filament_diameter", "perimeters", "infill");
            var bore = ports.Settings<BoreSettings>("axis");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The moves, for a rotary machine.");
            var placed = ports.Out(Kind.Mesh, "Placed", "The solid as it sits on the mandrel, round the Y axis.");
            var transform = ports.Out(Kind.Transform, "Transform", "What carried the solid there.");
            return run =>
            {
                Sleeve sleeve = Sleeve.FromSolid(solid[run], bore[run], layers[run], run.Context);
                toolpath[run] = sleeve.Toolpath;
                placed[run] = sleeve.Substrate;
                transform[run] = sleeve.Pose();
            };
        }
    }
}
