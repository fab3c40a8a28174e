using System;
using System.Drawing;
using System.Linq;

namespace Dauber.Components
{
    public sealed class CheckPart : ComponentWithSettings
    {
        /// <summary>By the kind of flaw, as in the preview.</summary>
        static readonly Color[] Colours =
        {
            Color.FromArgb(219, 38, 56), Color.FromArgb(240, 190, 40), Color.FromArgb(44, 96, 200), Color.FromArgb(170, 60, 190),
        };

        static readonly Color Plain = Color.FromArgb(190, 186, 178);

        /// <summary>The corners of a spot of unit size, and its faces.</summary>
        static readonly double[] Corners = { .5, 0, 0, -.5, 0, 0, 0, .5, 0, 0, -.5, 0, 0, 0, .5, 0, 0, -.5 };
        static readonly int[] Faces = { 0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5 };

        public CheckPart() : base(Ribbon.Toolpath, "Check Part", "Part", "49dc65a0-78e1-40a2-a747-15b53e69213b",
            "Shows the part as it would come out, against its design: red where it is missing, yellow too thin, blue too thick, purple unsupported.",
            "clay bold M2 6 L22 6 M2 12 L9 12 M16 12 L22 12 M2 18 L22 18; red fill O12.5 12 2.5 2.5; blue fill O18 18 2.5 2.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "As a workflow made it, or edited from one.");
            var designed = ports.In(Kind.Value<Toolpath>(), "Designed", "The toolpath that it was edited from. Left empty, itself.").Optional();
            var limits = ports.Settings<PartSettings>("min_cover", "max_void", "max_heap", "max_span");
            var result = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The same path, with the findings at these limits.");
            var beads = ports.Out(Kind.ColouredMesh, "Beads", "The beads at their true size.");
            var spots = ports.Out(Kind.ColouredMesh, "Flaws", "A coloured spot on every flaw; nothing if there is none.");
            var cover = ports.Out(Kind.Number("%"), "Cover", "How much of the design is laid.");
            var gap = ports.Out(Kind.Number("mm"), "Void", "The widest circle that fits where nothing is laid.");
            var heap = ports.Out(Kind.Number(""), "Heap", "The greatest thickness over what is meant.");
            var span = ports.Out(Kind.Number("mm"), "Span", "The longest stretch of bead with nothing under it.");
            var places = ports.OutTree(Kind.Point, "Places", "The flaws, in four branches: missing, thin, thick and unsupported.");
            return run =>
            {
                Toolpath part = toolpath[run].CheckPart(designed[run], limits[run], run.Context);
                result[run] = part;
                ToolpathFlaws flaws = part.Flaws();
                BeadMesh laid = part.Beads(run.Context);
                beads[run] = new ColouredMesh(laid.Mesh, Array.ConvertAll(laid.Rows, _ => Plain));
                if (flaws.Kinds.Length > 0)
                    spots[run] = Spots(flaws);
                cover[run] = (double)part.Report.Value("cover");
                gap[run] = (double)part.Report.Value("void");
                heap[run] = (double)part.Report.Value("heap");
                span[run] = part.Report.Value("longest_span") ?? 0;
                places[run] = Colours.Select((_, kind) => flaws.Places.Where((place, flaw) => (int)flaws.Kinds[flaw] == kind).ToArray());
            };
        }

        static ColouredMesh Spots(ToolpathFlaws flaws)
        {
            int corners = Corners.Length / 3;
            Func<Xyz, double, int, Xyz> corner = (at, size, k) =>
                new Xyz(at.X + size * Corners[3 * k], at.Y + size * Corners[3 * k + 1], at.Z + size * Corners[3 * k + 2]);
            Xyz[] vertices = flaws.Places.SelectMany((at, flaw) => Enumerable.Range(0, corners).Select(k => corner(at, flaws.Sizes[flaw], k))).ToArray();
            int[] faces = flaws.Places.SelectMany((_, flaw) => Faces.Select(k => k + corners * flaw)).ToArray();
            return new ColouredMesh(Mesh.Create(vertices, faces), flaws.Kinds.SelectMany(kind => Enumerable.Repeat(Colours[(int)kind], corners)).ToArray());
        }
    }
}
