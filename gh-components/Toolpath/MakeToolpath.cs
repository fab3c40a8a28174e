using System;

namespace Dauber.Components
{
    public sealed class MakeToolpath : ComponentWithSettings
    {
        const string PerRow = " One for all rows, or one for each.";

        public MakeToolpath() : base(Ribbon.Toolpath, "Make Toolpath", "Make", "188893ad-b303-4fc7-8bd8-570b06aca8fb",
            "Makes a toolpath of your own points, for any machine to run.",
            "clay bold M4 19 L9 6 L15 17 L20 5; ink fill O4 19 2.4 2.4 O9 6 2.4 2.4 O15 17 2.4 2.4 O20 5 2.4 2.4") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var tips = ports.InList(Kind.Point, "Points", "The nozzle's tip at each row. Nothing is laid on the way to the first.");
            var speeds = ports.InList(Kind.Number("mm/s"), "Speeds", "The speed of the move that ends at the row; 100 if empty." + PerRow).Optional(new[] { 100.0 });
            var beads = ports.InList(Kind.Number("mm²"), "Beads", "The cross-section laid: 0 for travel, or width times height if empty." + PerRow).Optional();
            var axes = ports.InList(Kind.Vector, "Axes", "The nozzle's axis, away from the part; upright if empty." + PerRow).Optional();
            var layers = ports.InList(Kind.Integer, "Layers", "The layer, counted from 0." + PerRow).Optional();
            var roles = ports.InList(Kind.Text, "Roles", "What the move is for, as Deconstruct Toolpath names it." + PerRow).Optional(new string[0]);
            var sweep = ports.In(Kind.Choice<Sweep>(), "Sweep", "How the tip gets from row to row.").Optional(Sweep.Straight);
            var process = ports.Settings<Process>("bead_width", "bead_height", "standoff", "filament_diameter");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The toolpath.");
            return run => toolpath[run] = Toolpath.Create(tips[run], axes[run], speeds[run], beads[run], layers[run],
                Array.ConvertAll(roles[run], word => (Role)ChoiceAttribute.Named(typeof(Role), word, "A role")), sweep[run], process[run]);
        }
    }
}
