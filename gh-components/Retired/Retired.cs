using System;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Parameters;

namespace Dauber.Components
{
    /// <summary>A released component that another has replaced. It is hidden, keeps its GUID and ports, and does its successor's work.</summary>
    public abstract class Retired : Component
    {
        internal Retired(Component successor, string guid)
            : base(successor.Panel, successor.Name, successor.NickName, guid,
                $"{successor.Description} Solution, Upgrade Components replaces this one with the present {successor.Name}.", successor.IconDrawing) { }

        public sealed override GH_Exposure Exposure => GH_Exposure.hidden;

        public sealed override bool Obsolete => true;

        /// <summary>The inputs as they were released, with [] after each that took a list.</summary>
        internal abstract string Inputs { get; }

        internal abstract Component NewSuccessor();

        internal sealed override Action<Run> Declare(Ports ports)
        {
            ports.AreRetired = true;
            return NewSuccessor().Declare(ports);
        }

        internal sealed override IEnumerable<IGH_Param> FirstInputs() => Inputs.Split(',').Select(input =>
        {
            string name = input.Trim().TrimEnd('[', ']');
            Input port = Ports.InputNamed(name);
            IGH_Param param = port.Kind == Kind.File ? port.Dress(new Param_String()) : port.NewParam();
            param.Name = param.NickName = name;
            param.Access = input.EndsWith("[]", StringComparison.Ordinal) ? GH_ParamAccess.list : GH_ParamAccess.item;
            if (port.Setting != null)
                Kind.Preset(param, port.Default);
            return param;
        });
    }

    /// <summary>A retired component whose successor is a <typeparamref name="T"/>.</summary>
    public abstract class Retired<T> : Retired where T : Component, new()
    {
        internal Retired(string guid) : base(new T(), guid) { }

        internal sealed override Component NewSuccessor() => new T();
    }
}
