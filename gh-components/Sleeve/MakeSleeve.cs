using System;

namespace Dauber.Components
{
    public sealed class MakeSleeve : ComponentWithSettings
    {
        public MakeSleeve() : base(Ribbon.Sleeve, "Sleeve", "Sleeve", "18b2d37e-082a-46d6-b595-68f0d54bece1",
            "Prints a sleeve round the Y axis in cylindrical layers, with skins, ribs, air ducts and a relief.",
            "clay fill M6 4 L18 4 C24 4 24 20 18 20 L6 20 Z O6 12 4.5 8; white thin O6 12 4.5 8 M13 4 C18 6 18 18 13 20; grey fill O6 12 2.6 5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var wall = ports.Settings<WallSettings>("length", "thickness");
            var layers = ports.Settings<SleeveSettings>("diameter", "layer_height", "bead_width", "speed", "filament_diameter", "infill", "skin_angles");
            var ducts = ports.Settings<DuctSettings>("ducts", "outlet_rings");
            var relief = ports.In(Kind.Value<Relief>(), "Relief", "A printing form to raise on the outside.").Optional();
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The moves, for a rotary machine.");
            var mandrel = ports.Out(Kind.Mesh, "Mandrel", "What the sleeve is printed on.");
            return run =>
            {
                Sleeve sleeve = Sleeve.FromSizes(relief[run], wall[run], ducts[run], layers[run], run.Context);
                toolpath[run] = sleeve.Toolpath;
                mandrel[run] = sleeve.Substrate;
            };
        }
    }
}
