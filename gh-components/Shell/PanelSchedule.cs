using System;

namespace Dauber.Components
{
    public sealed class PanelSchedule : Component
    {
        public PanelSchedule() : base(Ribbon.Shell, "Panel Schedule", "Schedule", "054e8eab-cd81-41dc-b48d-b8f915daf4ec",
            "Lists each panel's size, printed and cast volume, mass and time.",
            "white fill M3 2 L21 2 L21 22 L3 22 Z; ink thin M3 2 L21 2 L21 22 L3 22 Z M3 7 L21 7 M3 12 L21 12 M3 17 L21 17 M9 2 L9 22; clay M12 19.5 L19 19.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpaths = ports.InList(Kind.Value<Toolpath>(), "Toolpaths", "One for each panel, in order, from Cast Fill or Correct Path.");
            var table = ports.Out(Kind.Text, "Schedule", "The table, as CSV.");
            return run => table[run] = PanelSet.Schedule(toolpaths[run]);
        }
    }
}
