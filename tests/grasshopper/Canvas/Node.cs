using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Special;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>A component on a canvas. Asking for an output or a message solves what has expired.</summary>
    sealed class Node
    {
        readonly Canvas canvas;

        public Node(Canvas canvas, GH_Component component)
        {
            this.canvas = canvas;
            Component = component;
        }

        public GH_Component Component { get; }

        /// <summary>The component's errors, and those of its ports, one on each line.</summary>
        public string Errors => Messages(GH_RuntimeMessageLevel.Error);

        public string Warnings => Messages(GH_RuntimeMessageLevel.Warning);

        public string Remarks => Messages(GH_RuntimeMessageLevel.Remark);

        /// <summary>Adds a wire from another component's output, by default the one of the same name.</summary>
        public Node Wire(string input, Node source, string output = null)
        {
            DropValueList(Input(input)).AddSource(source.Output(output ?? input));
            return this;
        }

        /// <summary>Wires a slider that has as many decimals as its numbers.</summary>
        public Node Slider(string input, double value, double least, double most, int decimals = 0)
        {
            Func<double, int> decimalsOf = number => (number.ToString("0.#########", CultureInfo.InvariantCulture) + ".").Split('.')[1].Length;
            int digits = Math.Max(decimals, new[] { value, least, most }.Max(decimalsOf));
            return Feed(input, new Slider { Value = value, Least = least, Most = most, Digits = digits });
        }

        /// <summary>Moves the slider that is wired to this input.</summary>
        public Node Drag(string input, double value)
        {
            var slider = (Slider)Input(input).Wires.Single();
            slider.Value = value;
            slider.Expire();
            return this;
        }

        public Node Toggle(string input, bool value) => Feed(input, new Toggle { Value = value });

        /// <summary>Wires a panel, which gives an item for each line.</summary>
        public Node Panel(string input, params string[] lines) => Feed(input, new TextPanel { Text = string.Join("\n", lines) });

        /// <summary>Picks from the value list that came with the component.</summary>
        public Node Choose(string input, string word)
        {
            var list = (GH_ValueList)Input(input).Wires.Single();
            int index = list.ListItems.FindIndex(item => item.Name == word);
            Check.That(index >= 0, $"{input} offers {string.Join(", ", list.ListItems.Select(item => item.Name))}, but not {word}");
            list.SelectItem(index);
            return this;
        }

        /// <summary>Shows an output in a panel.</summary>
        public Node Show(string output)
        {
            canvas.Place(new TextPanel()).AddSource(Output(output));
            return this;
        }

        /// <summary>Puts items, or a list of them, straight into an input. An example cannot save geometry so.</summary>
        public Node Set(string input, params object[] items) =>
            SetTree(input, items.Length == 1 && items[0] is IList ? (IList)items[0] : items);

        public Node SetTree(string input, params IEnumerable[] branches)
        {
            StandInParam param = DropValueList(Input(input));
            param.Unplug();
            param.Typed.Clear();
            for (int index = 0; index < branches.Length; index++)
                param.Typed.Branch(new GH_Path(index)).AddRange(branches[index].Cast<object>().Select(GH_Convert.ToGoo));
            return this;
        }

        /// <summary>The one item of an output.</summary>
        public T Item<T>(string output)
        {
            List<T> items = List<T>(output);
            Check.That(items.Count == 1, $"{output} has {items.Count} items. {Errors}{Warnings}");
            return items[0];
        }

        /// <summary>Every item of an output but the nulls of runs that failed: plain values, Rhino's geometry, or Dauber's own types.</summary>
        public List<T> List<T>(string output) => Tree<object>(output).SelectMany(branch => branch).Where(item => item != null).Cast<T>().ToList();

        public List<List<T>> Tree<T>(string output)
        {
            Component.Solve();
            return Output(output).Data.Select(branch => branch.Value.ConvertAll(goo => (T)goo?.ScriptVariable())).ToList();
        }

        /// <summary>The path of each branch of an output and how many items it has, such as <c>{0;1}:5</c>.</summary>
        public string Shape(string output)
        {
            Component.Solve();
            return string.Join(" ", Output(output).Data.Select(branch => $"{branch.Key}:{branch.Value.Count}"));
        }

        /// <summary>Gives a setting a port from the component's menu, or takes its port away.</summary>
        public Node TogglePort(string setting)
        {
            Component.Menu().Entries.Single().DropDown.Entries.Single(entry => entry.Text == setting).Clicked(null, EventArgs.Empty);
            canvas.Document.Idle();
            return this;
        }

        /// <summary>What the viewport shows of an output of one of Dauber's own types.</summary>
        public List<GeometryBase> Preview(string output)
        {
            Component.Solve();
            var wires = new GH_PreviewWireArgs();
            var meshes = new GH_PreviewMeshArgs();
            ((IGH_PreviewObject)Output(output)).DrawViewportWires(wires);
            ((IGH_PreviewObject)Output(output)).DrawViewportMeshes(meshes);
            return wires.Pipeline.Drawn.Concat(meshes.Pipeline.Drawn).ToList();
        }

        public List<GeometryBase> Bake(string output)
        {
            Component.Solve();
            RhinoDoc.ActiveDoc.Objects.Baked.Clear();
            ((IGH_BakeAwareObject)Output(output)).BakeGeometry(RhinoDoc.ActiveDoc, new List<Guid>());
            return RhinoDoc.ActiveDoc.Objects.Baked.ToList();
        }

        /// <summary>Keeps what an input now holds, and drops its wires.</summary>
        public Node Internalise(string input)
        {
            Component.Solve();
            return Set(input, Input(input).Data.Items.Select(goo => goo.Duplicate()).ToList());
        }

        public StandInParam Input(string name) => Port(Component.Inputs, name);

        public StandInParam Output(string name) => Port(Component.Outputs, name);

        StandInParam Port(List<StandInParam> side, string name) => side.Find(port => port.Name == name)
            ?? throw new ArgumentException($"{Component.Name} has {string.Join(", ", side.Select(port => port.Name))}, but no {name}");

        Node Feed(string input, StandInParam source)
        {
            DropValueList(Input(input)).AddSource(canvas.Place(source));
            return this;
        }

        StandInParam DropValueList(StandInParam input)
        {
            if (input.Wires.FirstOrDefault() is GH_ValueList)
                canvas.Document.Remove(input.Wires[0]);
            return input;
        }

        string Messages(GH_RuntimeMessageLevel level)
        {
            Component.Solve();
            var all = Component.Inputs.Concat(Component.Outputs).SelectMany(port => port.Messages).Concat(Component.Messages);
            return string.Join("\n", all.Where(message => message.Key == level).Select(message => message.Value));
        }
    }
}
