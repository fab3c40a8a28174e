using System;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Types;

namespace Dauber.Components
{
    /// <summary>Where a component declares its ports, in the order in which they appear.</summary>
    sealed class Ports
    {
        readonly SettingPorts settings = new SettingPorts();

        /// <summary>The inputs that a component starts with.</summary>
        internal List<Input> Inputs { get; } = new List<Input>();

        internal List<Output> Outputs { get; } = new List<Output>();

        /// <summary>The places of warnings and errors; null if the component has none to show.</summary>
        internal Output<IEnumerable<Xyz>> Problems { get; private set; }

        /// <summary>Where the runs save; null if they save nothing.</summary>
        internal Destination Destination { get; private set; }

        internal bool AreRetired { get; set; }

        /// <summary>The Settings input, whether it is shown or not.</summary>
        internal Input Rest => settings.Rest;

        /// <summary>The port of each setting, but for those that an input of the component's own stands for.</summary>
        internal IEnumerable<Input> OfSettings => settings.All.Where(port => InputNamed(port.Name) == port);

        /// <summary>An input of one item. Follow it with <c>.Optional()</c> if it may be left empty.</summary>
        internal Input<T> In<T>(Kind<T> kind, string name, string help) =>
            Add(new Input<T>(kind, name, help, GH_ParamAccess.item, (items, edge) => kind.Read(items[0], edge)));

        /// <summary>An input of a list.</summary>
        internal Input<T[]> InList<T>(Kind<T> kind, string name, string help) =>
            Add(new Input<T[]>(kind, name, help, GH_ParamAccess.list, (items, edge) => items.Select(it => kind.Read(it, edge)).ToArray()));

        /// <summary>An optional input with one branch for a whole list, or a branch for each of its items.</summary>
        internal Input<T[][]> InBranches<T>(Kind<T> kind, string name, string help, Input list) =>
            Add(new Input<T[][]>(kind, name, help, GH_ParamAccess.tree, (branches, edge) => Array.ConvertAll(branches, branch =>
                Array.ConvertAll((IGH_Goo[])((GH_ObjectWrapper)branch).Value, it => kind.Read(it, edge)))) { Describes = list }).Optional();

        /// <summary>An input of a list of curves.</summary>
        internal Input<Curves> InCurves(string name, string help) =>
            Add(new Input<Curves>(Kind.Curve, name, help, GH_ParamAccess.list,
                (items, edge) => edge.FromRhino(items.Select(it => ((GH_Curve)it).Value).ToArray())));

        /// <summary>
        /// A group of settings, of which those that are named, by their names in jobs, start with a port. A name that
        /// two groups share sets both, as in a job.
        /// </summary>
        internal SettingsInput<T> Settings<T>(params string[] names) where T : Settings, new()
        {
            settings.Add(new T().Fields, withDefaults: true);
            Inputs.AddRange(names.Select(settings.Named));
            return new SettingsInput<T>(settings);
        }

        /// <summary>Settings to pass on as one of the <see cref="Presets"/>. Gives its text in a run.</summary>
        internal Func<Run, string> Preset(string[] shown, string[] others)
        {
            settings.Add(shown.Concat(others).Select(name => Presets.Known[name].First()), withDefaults: false);
            Inputs.AddRange(shown.Select(settings.Named));
            return run => Presets.Write(settings[run]);
        }

        /// <summary>The Save input, and a place of its own for each run. See <see cref="Components.Destination"/>.</summary>
        internal Destination Saving(Func<Run, string> wanted, Func<string, int, string> numbered, params string[] inside) =>
            Destination = new Destination(In(Kind.Switch, "Save", "Nothing is written until this is true.").Optional(false), wanted, numbered, inside);

        /// <summary>An output of one item.</summary>
        internal Output<T> Out<T>(Kind<T> kind, string name, string help) =>
            Add(new Output<T>(kind, name, help, GH_ParamAccess.item, value => value, (value, edge) => kind.Write((T)value, edge)));

        /// <summary>An output of a list.</summary>
        internal Output<IEnumerable<T>> OutList<T>(Kind<T> kind, string name, string help) =>
            Add(new Output<IEnumerable<T>>(kind, name, help, GH_ParamAccess.list,
                items => items.ToArray(), (items, edge) => kind.WriteAll((T[])items, edge)));

        /// <summary>An output with a branch for each list.</summary>
        internal Output<IEnumerable<T[]>> OutTree<T>(Kind<T> kind, string name, string help) =>
            Add(new Output<IEnumerable<T[]>>(kind, name, help, GH_ParamAccess.tree,
                branches => branches.ToArray(), (branches, edge) => ((T[][])branches).Select(items => kind.WriteAll(items, edge)).ToArray()));

        /// <summary>An output of a list of curves.</summary>
        internal Output<Curves> OutCurves(string name, string help) =>
            Add(new Output<Curves>(Kind.Curve, name, help, GH_ParamAccess.list,
                curves => Tuple.Create(curves.ToArrays(), curves.Labels()), (curves, edge) =>
                {
                    var drawn = (Tuple<Xyz[][], string[]>)curves;
                    return edge.ToRhino(drawn.Item1, drawn.Item2);
                }));

        /// <summary>
        /// Adds the Problems output, for a component that calls <see cref="Run.Show"/>. One whose outputs
        /// have reports gets it anyway.
        /// </summary>
        internal void OutProblems() =>
            Problems = Problems ?? OutList(Kind.Point, "Problems", "Where this component's warnings and errors were found.");

        internal void Finish()
        {
            if (settings.All.Any() && settings.Finish(Inputs))
                Inputs.Add(settings.Rest);
            if (Outputs.Any(port => Reports.AreGivenBy(port.Kind.Type)))
                OutProblems();
        }

        /// <summary>Null if this version has no such input.</summary>
        internal Input InputOf(IGH_Param param) => InputNamed(param.Name);

        // Retired components call the Settings input More.
        internal Input InputNamed(string name) => name == "More" || name == Rest?.Name ? Rest : Inputs.Concat(settings.All).FirstOrDefault(port => port.Name == name);

        internal void GatherSettings(Run run, Pass pass)
        {
            if (Rest != null)
                settings.Gather(run, pass);
        }

        Input<T> Add<T>(Input<T> port)
        {
            Inputs.Add(port);
            return port;
        }

        Output<T> Add<T>(Output<T> port)
        {
            Outputs.Add(port);
            return port;
        }
    }
}
