using System;
using System.Collections.Generic;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Special;
using Grasshopper.Kernel.Undo.Actions;
using Rhino;

namespace Dauber.Tests
{
    /// <summary>A definition in the stand-in host, open in a Rhino document of its own.</summary>
    sealed class Canvas
    {
        static readonly Dictionary<Guid, Type> Known = typeof(GH_Component).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(GH_ActiveObject)) && !type.IsAbstract)
            .Select(type => (GH_ActiveObject)Activator.CreateInstance(type)).Concat(Catalogue).ToDictionary(item => item.ComponentGuid, item => item.GetType());

        static readonly Lazy<Dictionary<Guid, IGH_UpgradeObject>> Upgraders = new Lazy<Dictionary<Guid, IGH_UpgradeObject>>(() =>
            typeof(PlugIn).Assembly.GetExportedTypes().Where(type => typeof(IGH_UpgradeObject).IsAssignableFrom(type) && !type.IsAbstract)
                .Select(type => (IGH_UpgradeObject)Activator.CreateInstance(type)).ToDictionary(upgrader => upgrader.UpgradeFrom));

        static Canvas()
        {
            GH_ComponentParamServer.Emit = Emit;
        }

        public Canvas(UnitSystem units = UnitSystem.Millimeters)
        {
            RhinoDoc.ActiveDoc = new RhinoDoc { ModelUnitSystem = units };
        }

        /// <summary>One of each of the plug-in's components and parameters.</summary>
        public static IEnumerable<GH_ActiveObject> Catalogue => typeof(PlugIn).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(GH_ActiveObject)) && !type.IsAbstract)
            .Select(type => (GH_ActiveObject)Activator.CreateInstance(type))
            .OrderBy(it => it is Param).ThenBy(it => it.Name, StringComparer.Ordinal).ThenBy(it => !it.Obsolete);

        public GH_Document Document { get; } = new GH_Document();

        public IEnumerable<Node> Nodes => Document.Placed.OfType<GH_Component>().Select(component => new Node(this, component));

        /// <summary>A new object of the host's or the plug-in's.</summary>
        public static GH_ActiveObject Emit(Guid type) => (GH_ActiveObject)Activator.CreateInstance(Known[type]);

        /// <summary>Places a component, which brings its value lists as it does in Grasshopper.</summary>
        public Node Add<T>() where T : GH_Component, new() => new Node(this, Place(new T()));

        /// <summary>The one component of this type.</summary>
        public Node Find<T>() where T : GH_Component => Nodes.Single(node => node.Component is T);

        /// <summary>The definition, saved and opened again.</summary>
        public Canvas Reopened(Func<string, string> change = null) => Ghx.Read((change ?? (text => text))(Ghx.Write(this, "saved", "")), Document.FilePath);

        /// <summary>Replaces a retired component by way of its one upgrader.</summary>
        public GH_Component Upgrade(GH_Component retired)
        {
            IGH_UpgradeObject upgrader = Upgraders.Value[retired.ComponentGuid];
            var successor = (GH_Component)upgrader.Upgrade(retired, Document);
            Check.Equal(upgrader.UpgradeTo, successor.ComponentGuid);
            Document.Idle();
            return successor;
        }

        /// <summary>Places a panel of text for the reader.</summary>
        public void Note(string text) => Place(new TextPanel { Text = text });

        public T Place<T>(T item) where T : GH_ActiveObject
        {
            Document.AddObject(item, false);
            Document.UndoServer.Record(new GH_AddObjectAction(item));
            Document.Idle();
            return item;
        }
    }
}
