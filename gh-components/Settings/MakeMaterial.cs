using System;

namespace Dauber.Components
{
    public sealed class MakeMaterial : ComponentWithSettings
    {
        public MakeMaterial() : base(Ribbon.Toolpath, "Material", "Material", "ff22bb08-9718-41bf-8630-b7486f789cdb",
            "Describes what is printed once, for the Settings input of every component that needs it.",
            "clay fill M5 11 L19 11 L17.5 22 L6.5 22 Z; ink M4 7 L6.5 22 L17.5 22 L20 7; ink thin M4 7 Q12 -4 20 7") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.Preset(
                new[] { "density", "max_slope", "max_shear_stress", "cast_yield_stress", "pot_life" },
                new[] { "min_radius_flat", "min_radius_inclined", "modulus", "poisson", "max_bridge", "longest_span", "sag_angle" });
            var material = ports.Out(Kind.Text, "Material", "The settings that are given, as the text of a job file.");
            return run => material[run] = given(run);
        }
    }
}
