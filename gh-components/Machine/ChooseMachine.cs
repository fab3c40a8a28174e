using System;

namespace Dauber.Components
{
    public sealed class ChooseMachine : Component
    {
        public ChooseMachine() : base(Ribbon.Machine, "Built-in Machine", "Machine", "b7ae2326-b901-40e4-a771-6d0428f63a2c",
            "Gives a built-in machine. Gantry, Rotary Machine, Robot, Pump and Extruder change it into your own.",
            "ink bold M3 21 L3 4 L21 4 L21 21; ink M12 4 L12 13; clay bold M8 19 L16 19") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var name = ports.In(Kind.OneOf(Machine.Names), "Name", "The machine's name.").Optional("gantry-linuxcnc");
            var machine = ports.Out(Kind.Value<Machine>(), "Machine", "The machine.");
            var profile = ports.Out(Kind.Text, "Profile", "Its profile, as JSON.");
            var dialect = ports.Out(Kind.Choice<Dialect>(), "Dialect", "The controller's language.");
            var kinematics = ports.Out(Kind.Choice<Kinematics>(), "Kinematics", "How the axes carry the nozzle.");
            var axes = ports.OutList(Kind.Text, "Axes", "The names of the axes or joints, in the order of Play Program's readings.");
            return run =>
            {
                var chosen = Machine.Named(name[run]);
                machine[run] = chosen;
                profile[run] = chosen.ToJson();
                dialect[run] = chosen.Dialect;
                kinematics[run] = chosen.Kinematics;
                axes[run] = chosen.AxisNames();
            };
        }
    }
}
