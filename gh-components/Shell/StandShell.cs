using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class StandShell : ComponentWithSettings
    {
        public StandShell() : base(Ribbon.Shell, "Stand Shell", "Stand", "7c0b5f3e-2a64-4d19-b8e7-93f1d6a4c052",
            "Checks that a shell's panels stand as rigid blocks, and orders their assembly. It compares designs and certifies none.",
            "grey fill M1 20 L4 11 L8 14 L6 20 Z M23 20 L20 11 L16 14 L18 20 Z; clay fill M5 9 L12 5 L19 9 L15 12 L12 10.5 L9 12 Z; ink M0 22 L24 22; blue M12 12 L12 21") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var moulds = ports.InList(Kind.Value<Mould>(), "Moulds", "All the moulds of one Divide Shell.");
            var toolpaths = ports.InList(Kind.Value<Toolpath>(), "Toolpaths", "One for each panel, in order, from Cast Fill or Correct Path.");
            var loading = new LoadingPorts(ports);
            var settings = ports.Settings<StandingSettings>("friction");
            var stands = ports.Out(Kind.Switch, "Stands", "Whether the panels stand, with this friction.");
            var needed = ports.OutList(Kind.Number(""), "Friction Needed", "The least friction with which they stand. It is empty if none is enough.");
            var feet = ports.OutList(Kind.Point, "Feet", "The middle of each foot's bearing edge.");
            var reactions = ports.OutList(Kind.Vector, "Reactions", "The support's force on the shell at each foot, in newtons.");
            var order = ports.OutList(Kind.Integer, "Order", "The panel that is set at each step, as its index in Moulds.");
            var propped = ports.OutTree(Kind.Integer, "Propped", "For each step, the indices of the panels that are then on props.");
            var table = ports.Out(Kind.Text, "Table", "The steps, as CSV.");
            var drawing = ports.Out(Kind.Text, "Drawing", "The plan with the steps, the props and the feet, as SVG.");
            return run =>
            {
                PanelSet set = DivideShell.SetOf(moulds[run]);
                var standing = Standing.Create(set, toolpaths[run], loading[run], settings[run], run.Context);
                SiteStep[] steps = Enumerable.Range(0, set.Count).Select(standing.Step).ToArray();
                Feet found = standing.Feet();
                stands[run] = standing.Stands;
                needed[run] = new[] { standing.Report.Value("friction_needed") }.OfType<double>();
                feet[run] = found.Places;
                reactions[run] = found.Forces;
                order[run] = steps.Select(step => step.Panel);
                propped[run] = steps.Select(step => step.Propped.Select(panel => (int)panel).ToArray());
                table[run] = standing.AssemblyTable;
                drawing[run] = standing.AssemblyDrawing;
                run.Show(standing.Report);
            };
        }
    }
}
