using System;

namespace Dauber.Components
{
    public sealed class MakeGantry : Component
    {
        public MakeGantry() : base(Ribbon.Machine, "Gantry", "Gantry", "d5da7df0-01e2-42ff-b9d7-574cc9928603",
            "Gives a gantry the travel and the speeds of your own.",
            "ink bold M3 18 L3 4 L21 4 L21 18; ink M12 4 L12 12; blue M3 21.5 L21 21.5 M6 19.5 L3 21.5 L6 23.5 M18 19.5 L21 21.5 L18 23.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var profile = new ProfilePorts(ports, "gantry-linuxcnc");
            foreach (string axis in new[] { "x", "y", "z" })
            {
                profile.Key(Kind.Number("mm"), $"Min {axis.ToUpperInvariant()}", "The least that the axis may read.", $"gantry.{axis}.min");
                profile.Key(Kind.Number("mm"), $"Max {axis.ToUpperInvariant()}", "The most that the axis may read.", $"gantry.{axis}.max");
            }
            profile.Key(Kind.Number("mm/s"), "Speed", "The top speed of X and of Y.", "gantry.x.speed", "gantry.y.speed");
            profile.Key(Kind.Number("mm/s"), "Z Speed", "The top speed of Z.", "gantry.z.speed");
            profile.Key(Kind.Number("mm/s²"), "Acceleration", "That of X and of Y.", "gantry.x.acceleration", "gantry.y.acceleration");
            profile.Key(Kind.Number("mm/s²"), "Z Acceleration", "That of Z.", "gantry.z.acceleration");
            profile.Key(Kind.Switch, "Fixed Nozzle", "True takes away the axis that turns the nozzle.", isFixed => isFixed ? null : ProfilePorts.AsItIs, "gantry.nozzle");
            return profile.Finish(Kinematics.Gantry);
        }
    }
}
