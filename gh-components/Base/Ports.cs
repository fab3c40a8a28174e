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

        internal List<Input> Inputs { get; } = new List<Input>();

        internal List<Output> Outputs { get; } = new List<Output>();

        /// <summary>The places of warnings and errors; null if the component has none to show.</summary>
        internal Output<IEnumerable<Xyz>> Problems { get; private set; }

        /// <summary>An input of one item. Follow it with <c>.Optional()</c> if it may be left empty.</summary>
        internal Input<T> In<T>(Kind<T> kind, string name, string help) =>
            Add(new Input<T>(kind, name, help, GH_ParamAccess.item, (items, edge) => kind.Read(items[0], edge)));

        /// <summary>An input of a list.</summary>
        internal Input<T[]> InList<T>(Kind<T> kind, string name, string help) =>
            Add(new Input<T[]>(kind, name, help, GH_ParamAccess.list, (items, edge) => items.Select(it => kind.Read(it, edge)).ToArray()));

        /// <summary>An input of a list of curves.</summary>
        internal Input<Curves> InCurves(string name, string help) =>
            Add(new Input<Curves>(Kind.Curve, name, help, GH_ParamAccess.list,
                (items, edge) => edge.FromRhino(items.Select(it => ((GH_Curve)it).Value).ToArray())));

        /// <summary>
        /// An input for each setting that is named, by its name in jobs. The others, and any that are added
        /// later, are set through the More input. A name that two groups share sets both, as in a job.
        /// </summary>
        internal SettingsInput<T> Settings<T>(params string[] names) where T : Settings, new() => Settings(new T(), names);

        /// <summary>The same, starting from these values in place of the defaults.</summary>
        internal SettingsInput<T> Settings<T>(T defaults, params string[] names) where T : Settings, new()
        {
            Inputs.AddRange(settings.Add(defaults, names));
            return new SettingsInput<T>(defaults);
        }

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
                branches => branches.ToArray(), (branches, edge) => ((T[][])branches).Select(items => kind.WriteAll(items, edge))));

        /// <summary>An output of a list of curves.</summary>
        internal Output<Curves> OutCurves(string name, string help) =>
            Add(new Output<Curves>(Kind.Curve, name, help, GH_ParamAccess.list,
                curves => Tuple.Create(curves.ToArrays(), curves.Label), (curves, edge) =>
                {
                    var drawn = (Tuple<Xyz[][], string>)curves;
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
            if (settings.Any)
                Inputs.Add(settings.AddMore());
            if (Outputs.Any(port => Reports.AreGivenBy(port.Kind.Type)))
                OutProblems();
        }

        internal void Read(Run run, IGH_DataAccess access, Edge edge)
        {
            for (int index = 0; index < Inputs.Count; index++)
                Inputs[index].Read(run, access, index, edge);
            settings.Gather(run);
        }

        internal void Write(Run run, IGH_DataAccess access, Edge edge)
        {
            for (int index = 0; index < Outputs.Count; index++)
                Outputs[index].Write(run, access, index, edge);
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
