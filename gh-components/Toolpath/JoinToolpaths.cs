using System;

namespace Dauber.Components
{
    public sealed class JoinToolpaths : ComponentWithSettings
    {
        public JoinToolpaths() : base(Ribbon.Toolpath, "Join Toolpaths", "Join", "8006fba6-5e49-4180-959c-b32df3083c28",
            "Prints toolpaths one after another, with travel between them that clears all that is laid so far.",
            "clay bold M2 21 L2 14 L9 14 L9 21 M15 21 L15 14 L22 14 L22 21; blue M9 12 L9 4 L15 4 L15 12") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var parts = ports.InList(Kind.Value<Toolpath>(), "Toolpaths", "In the order of printing. Each branch gives one toolpath, so flatten this to join all.");
            var travel = ports.Settings<TravelSettings>("travel_speed", "travel_height");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "All of them, with their events and findings.");
            return run => toolpath[run] = Toolpath.Join(parts[run], travel[run], run.Context);
        }
    }
}
