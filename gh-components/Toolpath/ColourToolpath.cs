using System;
using System.Drawing;
using System.Linq;

namespace Dauber.Components
{
    public sealed class ColourToolpath : Component
    {
        static readonly string[] Measures = { "speed", "slope", "clearance", "layer", "bead" };

        /// <summary>From least to most. Lightness rises all the way, so it reads without colour vision.</summary>
        static readonly Color[] Ramp =
        {
            Color.FromArgb(45, 30, 110), Color.FromArgb(40, 95, 160), Color.FromArgb(35, 150, 140),
            Color.FromArgb(130, 195, 75), Color.FromArgb(250, 225, 50),
        };

        public ColourToolpath() : base(Ribbon.Toolpath, "Colour Toolpath", "Colour", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b208",
            "Shows the beads coloured by speed, slope, clearance, layer or cross-section. Wire Colours and Values to a Legend.",
            "blue bold M3 20 L21 20 L21 16; green bold M21 16 L21 12 L3 12 L3 8; red bold M3 8 L3 4 L21 4") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var measure = ports.In(Kind.OneOf(() => Measures), "By", $"One of {string.Join(", ", Measures)}.").Optional(Measures[0]);
            var mesh = ports.Out(Kind.ColouredMesh, "Mesh", "The beads, coloured.");
            var colours = ports.OutList(Kind.Colour, "Colours", "The legend's colours.");
            var legend = ports.OutList(Kind.Number("mm/s, degrees, mm, layers or mm²"), "Values", "What each of the colours stands for.");
            return run =>
            {
                double[] byRow = Column(toolpath[run], measure[run].ToLowerInvariant());
                BeadMesh beads = toolpath[run].Beads(run.Context);
                double[] values = Array.ConvertAll(beads.Rows, row => byRow[row]);
                // Rounded, so that noise in the last digits of a constant is not spread over the whole ramp.
                double least = Math.Round(values.Min(), 6), span = Math.Round(values.Max(), 6) - least;
                mesh[run] = new ColouredMesh(beads.Mesh, Array.ConvertAll(values, value => Shade(span > 0 ? (value - least) / span : 0)));
                colours[run] = Ramp;
                legend[run] = Ramp.Select((_, step) => least + span * step / (Ramp.Length - 1));
            };
        }

        static double[] Column(Toolpath toolpath, string measure)
        {
            if (measure == "speed" || measure == "bead" || measure == "layer")
            {
                ToolpathRows rows = toolpath.Rows();
                return measure == "speed" ? rows.Speeds : measure == "bead" ? rows.Beads : Array.ConvertAll(rows.Layers, Convert.ToDouble);
            }
            if (!Measures.Contains(measure))
                throw new ArgumentException($"By is \"{measure}\", but must be one of {string.Join(", ", Measures)}.");
            double[] channel = toolpath.Channel(measure == "slope" ? Channel.Slope : Channel.Clearance);
            return channel.Length > 0 ? channel : throw new ArgumentException($"This toolpath has no {measure}: colour it by speed, layer or bead.");
        }

        static Color Shade(double share)
        {
            double place = Math.Max(0, Math.Min(1, share)) * (Ramp.Length - 1);
            int step = Math.Min((int)place, Ramp.Length - 2);
            Func<byte, byte, int> mix = (from, to) => (int)Math.Round(from + (to - from) * (place - step));
            Color below = Ramp[step], above = Ramp[step + 1];
            return Color.FromArgb(mix(below.R, above.R), mix(below.G, above.G), mix(below.B, above.B));
        }
    }
}
