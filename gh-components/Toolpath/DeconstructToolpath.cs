using System;

namespace Dauber.Components
{
    public sealed class DeconstructToolpath : Component
    {
        public DeconstructToolpath() : base(Ribbon.Toolpath, "Deconstruct Toolpath", "Rows", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b203",
            "Gives every row of a toolpath. Speed, bead and role belong to the move that ends at the row.",
            "clay bold M3 3 L9 3 L9 12 L3 12 L3 21 L9 21; ink M14 4 L22 4 M14 9.5 L22 9.5 M14 15 L22 15 M14 20.5 L22 20.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var tips = ports.OutList(Kind.Point, "Points", "The nozzle's tip.");
            var speeds = ports.OutList(Kind.Number("mm/s"), "Speeds", "The tip's speed over the part.");
            var beads = ports.OutList(Kind.Number("mm²"), "Beads", "The cross-section laid; 0 for travel.");
            var axes = ports.OutList(Kind.Vector, "Axes", "The nozzle's unit axis, away from the part.");
            var layers = ports.OutList(Kind.Integer, "Layers", "The layer, counted from 0.");
            var roles = ports.OutList(Kind.Choice<Role>(), "Roles", "What the move is for.");
            var sweep = ports.Out(Kind.Choice<Sweep>(), "Sweep", "How the tip gets from row to row.");
            var headings = ports.OutList(Kind.Number("°"), "Headings", "Where a turning nozzle faces, from +X towards +Y, if known.");
            var clearances = ports.OutList(Kind.Number("mm"), "Clearances", "The gap under the nozzle's face, if known.");
            var slopes = ports.OutList(Kind.Number("°"), "Slopes", "The substrate's slope against the nozzle, if known.");
            var normals = ports.OutList(Kind.Vector, "Normals", "The substrate's normal, if there is a substrate.");
            return run =>
            {
                ToolpathRows rows = toolpath[run].Rows();
                tips[run] = rows.Tips;
                speeds[run] = rows.Speeds;
                beads[run] = rows.Beads;
                axes[run] = rows.Axes;
                layers[run] = rows.Layers;
                roles[run] = rows.Roles;
                sweep[run] = toolpath[run].Sweep;
                headings[run] = toolpath[run].Channel(Channel.Heading);
                clearances[run] = toolpath[run].Channel(Channel.Clearance);
                slopes[run] = toolpath[run].Channel(Channel.Slope);
                normals[run] = toolpath[run].Normals();
            };
        }
    }
}
