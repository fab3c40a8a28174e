using System;

namespace Dauber.Components
{
    public sealed class MakeTool : ComponentWithSettings
    {
        public MakeTool() : base(Ribbon.Toolpath, "Tool", "Tool", "9154a7f1-fbc8-441a-9b9a-dfe39d0cd5e2",
            "Describes the nozzle and its bead once, for the Settings input of every component that needs them.",
            "ink fill M6 1 L18 1 L18 8 L14.5 15 L9.5 15 L6 8 Z; clay fill O12 20 7 3") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.Preset(
                new[] { "bead_width", "layer_height", "standoff", "speed", "nozzle", "nozzle_diameter", "nozzle_width", "nozzle_length", "filament_diameter" },
                new[]
                {
                    "travel_speed", "narrowest_bead", "widest_bead", "nozzle_bore", "nozzle_angle",
                    "strand_diameter", "plunge_depth", "taper", "tip_diameter", "body_diameter",
                });
            var tool = ports.Out(Kind.Text, "Tool", "The settings that are given, as the text of a job file.");
            return run => tool[run] = given(run);
        }
    }
}
