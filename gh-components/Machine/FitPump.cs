using System;
using System.Collections.Generic;

namespace Dauber.Components
{
    public sealed class FitPump : Component
    {
        public FitPump() : base(Ribbon.Machine, "Pump", "Pump", "0569b7e5-99e2-400a-9c6d-579ffa347fc9",
            "Tells any machine how its pump or valve is switched, and how fast the material follows.",
            "ink O9 14 6.5 6.5; ink fill M6.5 10 L13.5 14 L6.5 18 Z; clay bold M9 7 L9 3 L20 3 L20 13") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var profile = new ProfilePorts(ports, "gantry-linuxcnc");
            profile.Key(Kind.Text, "Output", "The number or name of the digital output that switches it.",
                output => new Dictionary<string, object> { ["output"] = output }, "flow.switch");
            profile.Drop("flow.switch.output", profile.Key(Kind.Text, "On", "The G-code that starts it, in place of an output.", "flow.switch.on"));
            profile.Key(Kind.Text, "Off", "The G-code that stops it.", "flow.switch.off");
            profile.Key(Kind.Text, "Analogue Output", "The number or name of the output that sets its rate.", "flow.analogue.output");
            profile.Key(Kind.Number(""), "Full Signal", "What that output gives for the full rate.", "flow.analogue.full");
            profile.Key(Kind.Switch, "One Rate", "True takes away the analogue output.", isFixed => isFixed ? null : ProfilePorts.AsItIs, "flow.analogue");
            profile.Key(Kind.Number("mm³/s"), "Rate", "What flows when it is fully on.", "flow.rate");
            profile.Key(Kind.Number("s"), "Lead", "From switching on until material comes.", "flow.lead");
            profile.Key(Kind.Number("s"), "Lag", "From switching off until it stops.", "flow.lag");
            return profile.Finish(null);
        }
    }
}
