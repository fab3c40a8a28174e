using System;
using System.Linq;
using System.Runtime.CompilerServices;

namespace Dauber.Components
{
    public sealed class DivideShell : ComponentWithSettings
    {
        /// <summary>A shell goes along its wires as a list of moulds, and is kept for as long as any of them.</summary>
        static readonly ConditionalWeakTable<Mould, PanelSet> Sets = new ConditionalWeakTable<Mould, PanelSet>();

        public DivideShell() : base(Ribbon.Shell, "Divide Shell", "Divide", "bb576c3c-35d4-4644-8c2b-ffb1a5527d7b",
            "Divides a shell into filleted panels a gap apart, with feet at its corners, and lays each on the pin bed.",
            "grey fill M1 1 L11 1 L11 6 L6 6 L6 11 L1 11 Z M13 1 L23 1 L23 11 L18 11 L18 6 L13 6 Z M1 13 L6 13 L6 18 L11 18 L11 23 L1 23 Z M23 13 L23 23 L13 23 L13 18 L18 18 L18 13 Z; clay fill M8 8 L16 8 L16 16 L8 16 Z") { }

        /// <summary>The divided shell whose moulds these are.</summary>
        internal static PanelSet SetOf(Mould[] moulds)
        {
            PanelSet[] sets = moulds.Select(mould => Sets.TryGetValue(mould, out PanelSet set) ? set : null).Distinct().ToArray();
            return sets.Length == 1 && sets[0]?.Count == moulds.Length ? sets[0]
                : throw new ArgumentException("Moulds must be all the moulds of one shell: wire them straight from Divide Shell.");
        }

        internal override Action<Run> Declare(Ports ports)
        {
            var shell = ports.In(Kind.Value<Surface>(), "Shell", "Any open surface or mesh.");
            var joints = ports.InCurves("Joints", "A drawing of the joints, which is projected along Z.").Optional();
            var division = ports.Settings<DivisionSettings>("panels", "max_panel", "gap", "fillet_radius");
            var bed = ports.Settings<BedSettings>("bed_length", "bed_width", "pin_travel");
            var meshes = ports.OutList(Kind.Mesh, "Meshes", "Each panel in its place, from the middle outwards.");
            var outlines = ports.OutTree(Kind.Curve, "Outlines", "The edges of each panel.");
            var moulds = ports.OutList(Kind.Value<Mould>(), "Moulds", "Each panel on the bed. Wire the list as it is: each meets only its own curves.");
            var radii = ports.OutList(Kind.Number("mm"), "Fillet Radii", "The radius that each panel's corners have room for, for its pattern.");
            var poses = ports.OutList(Kind.Transform, "Transforms", "What carries each panel from the bed back into the shell.");
            var drawing = ports.Out(Kind.Text, "Drawing", "The numbered assembly drawing, as SVG.");
            return run =>
            {
                var set = PanelSet.Create(shell[run], joints[run], division[run], bed[run], run.Context);
                ShellPanel[] panels = Enumerable.Range(0, set.Count).Select(set.Panel).ToArray();
                foreach (ShellPanel panel in panels)
                    Sets.Add(panel.Mould, set);
                meshes[run] = panels.Select(panel => panel.Mesh);
                outlines[run] = panels.Select(panel => panel.Outline.ToArrays());
                moulds[run] = panels.Select(panel => panel.Mould);
                radii[run] = panels.Select(panel => panel.FilletRadius);
                poses[run] = panels.Select(panel => panel.Pose);
                drawing[run] = set.AssemblyDrawing;
                run.Show(set.Report);
            };
        }
    }
}
