using System;
using System.Collections.Generic;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Special;
using Rhino;

namespace Dauber.Tests
{
    /// <summary>A definition in the stand-in host, open in a Rhino document of its own.</summary>
    sealed class Canvas
    {
        public Canvas(UnitSystem units = UnitSystem.Millimeters)
        {
            RhinoDoc.ActiveDoc = new RhinoDoc { ModelUnitSystem = units };
        }

        /// <summary>One of each of the plug-in's components and parameters.</summary>
        public static IEnumerable<GH_ActiveObject> Catalogue => typeof(PlugIn).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(GH_ActiveObject)) && !type.IsAbstract)
            .Select(type => (GH_ActiveObject)Activator.CreateInstance(type))
            .OrderBy(it => it is Param).ThenBy(it => it.Name, StringComparer.Ordinal);

        public GH_Document Document { get; } = new GH_Document();

        public IEnumerable<Node> Nodes => Document.Placed.OfType<GH_Component>().Select(component => new Node(this, component));

        /// <summary>Places a component, which brings its value lists as it does in Grasshopper.</summary>
        public Node Add<T>() where T : GH_Component, new() => new Node(this, Place(new T()));

        /// <summary>The one component of this type.</summary>
        public Node Find<T>() where T : GH_Component => Nodes.Single(node => node.Component is T);

        /// <summary>Places a panel of text for the reader.</summary>
        public void Note(string text) => Place(new TextPanel { Text = text });

        public T Place<T>(T item) where T : GH_ActiveObject
        {
            Document.AddObject(item, false);
            return item;
        }
    }
}
