using System;
using System.Collections.Generic;
using System.Drawing;
using System.IO;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;

namespace Dauber.Tests
{
    /// <summary>What must hold for every component and parameter.</summary>
    class CatalogueTests
    {
        readonly List<GH_ActiveObject> all = Canvas.Catalogue.ToList();

        IEnumerable<GH_ActiveObject> Offered => all.Where(item => item.Exposure != GH_Exposure.hidden);

        static string FileName(string panel) => panel.Split(' ')[1].ToLowerInvariant();

        static string Carries(StandInParam port) => $"{port.TypeName} {port.Access}{(port.Optional ? ", optional" : "")}";

        static string Frozen(GH_ActiveObject item)
        {
            var component = item as GH_Component;
            Func<string, List<StandInParam>, IEnumerable<string>> side = (word, ports) => ports.Select((port, index) => $"  {word} {index} {port.Name}: {Carries(port)}");
            var lines = component == null ? new string[0] : side("in", component.Inputs).Concat(side("out", component.Outputs));
            return $"{item.ComponentGuid} {item.Name}\n" + string.Concat(lines.Select(line => line + "\n"));
        }

        public void ReleasedGuidsAndPortsNeverChange()
        {
            const string Folder = "tests/grasshopper/frozen";
            var now = new HashSet<string>(all.Select(Frozen));
            var released = Directory.GetFiles(Path.Combine(Checkout.Root, Folder)).Select(path => Written.Text(path))
                .SelectMany(text => text.Split(new[] { "\n\n" }, StringSplitOptions.RemoveEmptyEntries)).Select(entry => entry.TrimEnd('\n') + "\n");
            foreach (string entry in released)
                Check.That(now.Contains(entry), $"saved definitions rely on this entry of {Folder}, which has changed or gone:\n{entry}");
            foreach (var panel in all.GroupBy(item => item.SubCategory))
                Written.Hold($"{Folder}/{FileName(panel.Key)}.txt", string.Join("\n", panel.Select(Frozen)));
        }

        public void TheReferenceIsUpToDate()
        {
            Func<string, List<StandInParam>, string> table = (side, ports) => ports.Count == 0 ? "" :
                $"\n| {side} | Type | Meaning |\n|---|---|---|\n" + string.Concat(ports.Select(port =>
                    $"| {port.Name} | {Carries(port).Replace(" item", "")} | " + port.Description.Replace("|", "\\|").Replace("\n", "<br>") + " |\n"));
            Func<GH_Component, string> tables = it => it == null ? "" : table("Input", it.Inputs) + table("Output", it.Outputs);
            foreach (var panel in Offered.OrderBy(item => (int)item.Exposure).GroupBy(item => item.SubCategory))
                Written.Hold($"docs/reference/components/{FileName(panel.Key)}.md",
                    $"<!-- Written by tests/grasshopper/run --write from the components. Do not edit. -->\n# Components: {panel.Key}\n" +
                    string.Concat(panel.Select(item => $"\n## {item.Name}{(item is Param ? " (parameter)" : "")}\n\n{item.Description}\n{tables(item as GH_Component)}")));
        }

        public void GuidsAndNamesAreUniqueAndEverythingIsDescribed()
        {
            Action<IEnumerable<string>> unique = names => Check.Equal(null, names.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1)?.Key);
            unique(all.Select(item => item.ComponentGuid.ToString()));
            unique(Offered.Select(item => $"{item.Name} {item is Param}"));
            foreach (GH_Component component in all.OfType<GH_Component>())
            {
                unique(component.Inputs.Select(port => $"{component.Name}: {port.Name}"));
                unique(component.Outputs.Select(port => $"{component.Name}: {port.Name}"));
                foreach (GH_ActiveObject item in component.Inputs.Concat(component.Outputs).Concat(new GH_ActiveObject[] { component }))
                    Check.That(item.Description.Contains("."), $"{component.Name}: {item.Name} needs a sentence");
            }
        }

        /// <summary>Also draws them all, enlarged, in <c>target/grasshopper/icons.png</c>.</summary>
        public void EachHasAnIconOfItsOwn()
        {
            const int Size = 24, Cell = 84, Across = 12;
            var seen = new Dictionary<string, string>();
            using (var sheet = new Bitmap(Cell * Across, Cell * (Offered.Count() / Across + 1)))
            using (var graphics = Graphics.FromImage(sheet))
            {
                graphics.Clear(Color.FromArgb(212, 208, 200));
                foreach (GH_ActiveObject item in Offered.OrderBy(it => it.SubCategory))
                {
                    Bitmap icon = item.Icon_24x24;
                    Color[] pixels = Enumerable.Range(0, Size * Size).Select(at => icon.GetPixel(at % Size, at / Size)).ToArray();
                    Check.That(icon.Size == new Size(Size, Size) && pixels.Count(it => it.A > 127) > 40, $"the icon of {item.Name} is nearly empty");
                    string picture = string.Concat(pixels.Select(it => it.ToArgb()));
                    Check.That(!seen.TryGetValue(picture, out string twin), $"{item.Name} has the icon of {twin}");
                    graphics.DrawImage(icon, seen.Count % Across * Cell + 6, seen.Count / Across * Cell + 6, 3 * Size, 3 * Size);
                    seen[picture] = item.Name;
                }
                sheet.Save(Path.Combine(AppContext.BaseDirectory, "icons.png"));
            }
            Check.Equal(GH_LoadingInstruction.Proceed, new TabIcon().PriorityLoad());
        }

        public void AComponentThatIsJustPlacedShowsNoError()
        {
            var canvas = new Canvas();
            all.ForEach(item => canvas.Place(item));
            foreach (Node node in canvas.Nodes)
                Check.That(node.Errors == "", $"{node.Component.Name}: {node.Errors}");
        }
    }
}
