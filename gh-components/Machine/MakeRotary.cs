using System;

namespace Dauber.Components
{
    public sealed class MakeRotary : Component
    {
        public MakeRotary() : base(Ribbon.Machine, "Rotary Machine", "Rotary", "ce17e71e-77fd-4c0e-beda-d925a086b57d",
            "Gives a machine with a turning mandrel the travel, the speeds and the count of a turn of your own.",
            "ink bold M2 22 L2 12 M22 22 L22 12; ink M2 15 L22 15; grey fill M5 11 L19 11 L19 19 L5 19 Z; blue M7 7 Q12 0 17 7 M17 3 L17 7 L13 7") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var profile = new ProfilePorts(ports, "rotary-marlin");
            profile.Key(Kind.Number(""), "Units Per Turn", "What the program counts in one turn.", "rotary.turn.units_per_turn");
            profile.Key(Kind.Number(""), "Steps Per Turn", "What the motor makes in one turn.", "rotary.turn.steps_per_turn");
            profile.Key(Kind.Switch, "Reversed", "Whether the turn counts the other way.", "rotary.turn.reversed");
            profile.Key(Kind.Number("degrees a second"), "Turn Speed", "The top speed of the turn.", "rotary.turn.speed");
            profile.Key(Kind.Number("mm"), "Min Axial", "The least that the axis along the mandrel may read.", "rotary.axial.min");
            profile.Key(Kind.Number("mm"), "Max Axial", "The most that it may read.", "rotary.axial.max");
            profile.Key(Kind.Number("mm/s"), "Axial Speed", "Its top speed.", "rotary.axial.speed");
            profile.Key(Kind.Number("mm"), "Min Radial", "The least that the axis away from the mandrel may read.", "rotary.radial.min");
            profile.Key(Kind.Number("mm"), "Max Radial", "The most that it may read.", "rotary.radial.max");
            profile.Key(Kind.Number("mm"), "Radial Offset", "What it reads with the nozzle on the mandrel's axis.", "rotary.radial.offset");
            return profile.Finish(Kinematics.Rotary);
        }
    }
}
