using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Types;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>Solves the sample of every component.</summary>
    class EveryComponentTests
    {
        readonly Samples samples = new Samples();

        /// <summary>What each output holds: a line for each item, or for each branch where a run gives more than an item.</summary>
        static List<string> Results(Node node, string output) => node.Output(output).Access == GH_ParamAccess.item
            ? node.Output(output).Data.Items.Select(Described).ToList()
            : node.Output(output).Data.Select(branch => string.Join(", ", branch.Value.Select(Described))).ToList();

        static string Described(IGH_Goo goo)
        {
            object value = goo?.ScriptVariable();
            return value is GeometryBase shape ? $"{shape.Hull.Count()} points to {shape.GetBoundingBox(false).Max}"
                : value is Toolpath toolpath ? $"{goo}, {toolpath.Volume} mm³"
                : value is string path && Path.IsPathRooted(path) && File.Exists(path) ? $"a file of the kind {Path.GetExtension(path)}"
                : goo?.ToString();
        }

        static Dictionary<string, List<string>> Solved(Node node)
        {
            Check.Equal("", node.Errors);
            return node.Component.Outputs.ToDictionary(output => output.Name, output => Results(node, output.Name));
        }

        /// <summary>Gives an input what it holds, so many times in each branch. One that takes a list gets a branch each time.</summary>
        static void Repeat(Node node, StandInParam input, List<IGH_Goo> items, params int[] times)
        {
            node.SetTree(input.Name);
            for (int branch = 0; branch < times.Length; branch++)
                for (int time = 0; time < times[branch]; time++)
                    input.Typed.Branch(input.Access == GH_ParamAccess.list ? new GH_Path(0, branch, time) : new GH_Path(0, branch)).AddRange(items);
        }

        static void ForEach(IEnumerable<GH_Component> components, Action<GH_Component> check) => Check.Equal("", string.Concat(components.Select(component =>
        {
            try { check(component); }
            catch (Exception failure) { return $"\n{component.Name}: {failure.Message}"; }
            return "";
        })));

        public void AnItemAListAndATreeEachGiveOneResultForEachItem() => ForEach(Canvas.Catalogue.OfType<GH_Component>().Where(it => !it.Obsolete), component =>
        {
            Node node = samples.Place(component, component.GetType());
            Dictionary<string, List<string>> single = Solved(node);
            Check.That(component.Outputs.Count == 0 || component.Outputs.Any(output => output.Data.Items.Any(item => item != null)), "it gave nothing");
            var given = component.Inputs.Where(input => input.Data.Items.Any()).ToList();
            // The first input, and the lists that belong to its items.
            bool pairs = ((Component)component).Ports.InputOf(given[0]).Kind.IsWorkpiece;
            var varied = given.Where(input => input == given[0] || (pairs && input.Access == GH_ParamAccess.list)).ToDictionary(it => it, it => it.Data.Items.ToList());
            foreach (int[] times in new[] { new[] { 2 }, new[] { 1, 2 } })
            {
                foreach (var input in varied)
                    Repeat(node, input.Key, input.Value, times);
                foreach (var output in Solved(node))
                    Check.Sequence(Enumerable.Repeat(single[output.Key], times.Sum()).SelectMany(results => results), output.Value);
            }
        });

        public void ARetiredComponentWorksAsItsSuccessorAndSoDoesItsUpgrade() => ForEach(Canvas.Catalogue.OfType<Retired>(), retired =>
        {
            Component successor = ((Retired)retired).NewSuccessor();
            Dictionary<string, List<string>> expected = Solved(samples.Place(successor, successor.GetType()));
            Action<Node> hold = node => Check.Sequence(expected.SelectMany(it => it.Value), Solved(node).SelectMany(it => it.Value));
            hold(samples.Place(retired, successor.GetType()));
            var upgraded = new Node(samples.Canvas, samples.Canvas.Upgrade(retired));
            hold(upgraded);
            Func<StandInParam, string> port = it => $"{it.Name} {it.NickName} {it.ComponentGuid} {it.Access} {it.Optional} {it.Description}";
            Check.Sequence(successor.Inputs.Select(port), upgraded.Component.Inputs.Select(port));
        });
    }
}
