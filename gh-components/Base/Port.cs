using System;
using System.Collections.Generic;
using Grasshopper;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Types;

namespace Dauber.Components
{
    /// <summary>An input or output: Grasshopper's parameter, and how its data is converted.</summary>
    abstract class Port
    {
        internal Port(Kind kind, string name, string help, GH_ParamAccess access)
        {
            Kind = kind;
            Name = name;
            Description = $"{help} {kind.Remark}".Trim();
            Param = kind.NewParam();
            // Nicknames are words too: nobody can tell twenty settings apart by their initials.
            Param.Name = Param.NickName = name;
            Param.Description = Description;
            Param.Access = access;
        }

        internal Kind Kind { get; }

        internal string Name { get; }

        internal string Description { get; }

        internal IGH_Param Param { get; }

        /// <summary>The word that a new value list on this port starts with.</summary>
        internal string FirstChoice { get; set; }
    }

    /// <summary>An input whose value is only known as an object.</summary>
    class Input : Port
    {
        readonly Func<List<IGH_Goo>, Edge, object> convert;

        internal Input(Kind kind, string name, string help, GH_ParamAccess access, Func<List<IGH_Goo>, Edge, object> convert)
            : base(kind, name, help, access)
        {
            this.convert = convert;
        }

        /// <summary>Whether anything is wired to it, or typed into it.</summary>
        internal bool IsGiven(Run run) => run.Values.ContainsKey(this);

        internal void Read(Run run, IGH_DataAccess access, int index, Edge edge)
        {
            var items = new List<IGH_Goo>();
            IGH_Goo item = null;
            if (Param.Access == GH_ParamAccess.list)
                access.GetDataList(index, items);
            else if (access.GetData(index, ref item))
                items.Add(item);
            if (items.Count == 0 && Param.Optional && Param.SourceCount == 0)
                return;
            // A wire that brings nothing is a failure upstream, and a default must not hide it from a machine.
            if (items.Count == 0 || items.Contains(null))
                throw new NoDataException(Name);
            try
            {
                run.Values[this] = convert(items, edge);
            }
            catch (Exception cause) when (cause is DauberException || cause is ArgumentException)
            {
                throw new ArgumentException($"{Name}: {cause.Message}");
            }
        }
    }

    sealed class Input<T> : Input
    {
        T absent;

        internal Input(Kind kind, string name, string help, GH_ParamAccess access, Func<List<IGH_Goo>, Edge, T> convert)
            : base(kind, name, help, access, (items, edge) => convert(items, edge))
        {
        }

        /// <summary>Its value in a run.</summary>
        internal T this[Run run] => IsGiven(run) ? (T)run.Values[this] : absent;

        /// <summary>Lets it be left empty. It is then null or zero, and not <see cref="Input.IsGiven"/>.</summary>
        internal Input<T> Optional()
        {
            Param.Optional = true;
            return this;
        }

        /// <summary>Gives it a default.</summary>
        internal Input<T> Optional(T otherwise)
        {
            absent = otherwise;
            FirstChoice = Kind.Preset(Param, otherwise);
            return Optional();
        }
    }

    /// <summary>An output whose value is only known as an object.</summary>
    class Output : Port
    {
        readonly Func<object, Edge, object> convert;

        /// <param name="convert">Gives an item, a list, or a list of lists, as the access is.</param>
        internal Output(Kind kind, string name, string help, GH_ParamAccess access, Func<object, Edge, object> convert)
            : base(kind, name, help, access)
        {
            this.convert = convert;
        }

        internal void Write(Run run, IGH_DataAccess access, int index, Edge edge)
        {
            if (!run.Values.TryGetValue(this, out object value) || value == null)
                return;
            object data = convert(value, edge);
            if (Param.Access == GH_ParamAccess.item)
                access.SetData(index, data);
            else if (Param.Access == GH_ParamAccess.list)
                access.SetDataList(index, (IEnumerable<object>)data);
            else
                access.SetDataTree(index, Tree((IEnumerable<IEnumerable<object>>)data, access, index));
        }

        static DataTree<object> Tree(IEnumerable<IEnumerable<object>> branches, IGH_DataAccess access, int index)
        {
            var tree = new DataTree<object>();
            int place = 0;
            foreach (IEnumerable<object> branch in branches)
                tree.AddRange(branch, access.ParameterTargetPath(index).AppendElement(place++));
            return tree;
        }
    }

    sealed class Output<T> : Output
    {
        readonly Func<T, object> settle;

        /// <param name="settle">Runs a lazy sequence, so that its work is done on the task's thread.</param>
        internal Output(Kind kind, string name, string help, GH_ParamAccess access, Func<T, object> settle, Func<object, Edge, object> convert)
            : base(kind, name, help, access, convert)
        {
            this.settle = settle;
        }

        /// <summary>Sets its value in a run. Null leaves it empty.</summary>
        internal T this[Run run]
        {
            set => run.Values[this] = value == null ? null : settle(value);
        }
    }
}
