using System;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Types;

namespace Dauber.Components
{
    /// <summary>
    /// An input or output, and how its data is converted. Grasshopper makes its parameters anew on undo and
    /// on opening, so a port keeps none: the two are matched by name.
    /// </summary>
    abstract class Port
    {
        internal Port(Kind kind, string name, string help, GH_ParamAccess access)
        {
            Kind = kind;
            Name = name;
            Description = $"{help} {kind.Remark}".Trim();
            Access = access;
        }

        internal Kind Kind { get; }

        internal string Name { get; }

        internal string Description { get; }

        internal GH_ParamAccess Access { get; }

        internal IGH_Param NewParam() => Dress(Kind.NewParam());

        /// <summary>Makes a parameter this port's.</summary>
        internal virtual IGH_Param Dress(IGH_Param param)
        {
            // Nicknames are words too: nobody can tell twenty settings apart by their initials.
            param.Name = param.NickName = Name;
            param.Description = Description;
            param.Access = Access;
            return param;
        }
    }

    /// <summary>An input whose value is only known as an object.</summary>
    class Input : Port
    {
        readonly Func<IGH_Goo[], Edge, object> convert;

        internal Input(Kind kind, string name, string help, GH_ParamAccess access, Func<IGH_Goo[], Edge, object> convert)
            : base(kind, name, help, access)
        {
            this.convert = convert;
        }

        internal bool IsOptional { get; set; }

        /// <summary>What it stands for when it is empty. A new value list starts with this.</summary>
        internal object Default { get; set; }

        /// <summary>The setting that it gives, if it is one's port.</summary>
        internal Setting Setting { get; set; }

        /// <summary>The list whose items its branches belong to, if it takes a tree.</summary>
        internal Input Describes { get; set; }

        /// <summary>Whether anything is wired to it, or typed into it.</summary>
        internal bool IsGiven(Run run) => run.Given.ContainsKey(this);

        // A setting's port stays empty, so that a tool, a material or a job can give the setting instead.
        internal override IGH_Param Dress(IGH_Param param)
        {
            param.Optional = IsOptional;
            if (Setting == null)
                Kind.Preset(param, Default);
            return base.Dress(param);
        }

        internal void Read(Run run, IGH_Param param, IGH_Goo[] items, Edge edge)
        {
            if (items.Length == 0 && IsOptional && param.SourceCount == 0)
                return;
            // A wire that brings nothing is a failure upstream, and a default must not hide it from a machine.
            if (items.Length == 0 || items.Contains(null))
                throw new NoDataException(param.Name);
            try
            {
                run.Given[this] = convert(items, edge);
            }
            catch (Exception cause) when (cause is DauberException || cause is ArgumentException)
            {
                throw new ArgumentException($"{param.Name}: {cause.Message}");
            }
        }
    }

    sealed class Input<T> : Input
    {
        internal Input(Kind kind, string name, string help, GH_ParamAccess access, Func<IGH_Goo[], Edge, T> convert)
            : base(kind, name, help, access, (items, edge) => convert(items, edge))
        {
        }

        /// <summary>Its value in a run.</summary>
        internal T this[Run run] => IsGiven(run) ? (T)run.Given[this] : Default == null ? default(T) : (T)Default;

        /// <summary>Lets it be left empty. It is then null or zero, and not <see cref="Input.IsGiven"/>.</summary>
        internal Input<T> Optional()
        {
            IsOptional = true;
            return this;
        }

        /// <summary>Gives it a default.</summary>
        internal Input<T> Optional(T otherwise)
        {
            Default = otherwise;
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

        /// <summary>The value as Grasshopper takes it; null if the run gave none.</summary>
        internal object Converted(Run run, Edge edge) => run.Results.TryGetValue(this, out object value) && value != null ? convert(value, edge) : null;

        /// <summary>No data leaves a null or an empty branch, so that the items after it keep their places.</summary>
        internal void Write(IGH_Param param, Pass pass, object data)
        {
            var items = (data as IEnumerable<object>) ?? new object[0];
            if (Access == GH_ParamAccess.item)
                param.AddVolatileDataList(pass.ItemPath, pass.IsVacant ? new object[0] : new[] { data });
            else if (Access == GH_ParamAccess.list)
                param.AddVolatileDataList(pass.ListPath, items);
            else
            {
                int place = 0;
                foreach (IEnumerable<object> branch in items)
                    param.AddVolatileDataList(pass.ListPath.AppendElement(place++), branch);
            }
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
            set => run.Results[this] = value == null ? null : settle(value);
        }
    }
}
