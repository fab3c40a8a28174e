using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using System.Windows.Forms;
using GH_IO.Serialization;
using Grasshopper.Kernel.Undo;
using Rhino;
using Rhino.Display;
using Rhino.DocObjects;
using Rhino.Geometry;

namespace Grasshopper
{
    public sealed class Instances
    {
        Instances() { }

        public static Kernel.GH_ComponentServer ComponentServer { get; } = new Kernel.GH_ComponentServer();
    }
}

namespace Grasshopper.Kernel
{
    [Flags]
    public enum GH_Exposure { hidden = -1, primary = 2, secondary = 4, tertiary = 8, quarternary = 16, quinary = 32, senary = 64, septenary = 128, obscure = 65536 }

    public enum GH_RuntimeMessageLevel { Warning = 10, Error = 20, Remark = 255 }
    public enum GH_LoadingInstruction { Proceed = 0 }
    public enum GH_LoadingDemand { ForceDirect = 2 }

    public class GH_LoadingAttribute : Attribute
    {
        public GH_LoadingAttribute(GH_LoadingDemand demand) { }
    }

    public sealed class GH_ComponentServer
    {
        internal GH_ComponentServer() { }

        public void AddCategoryIcon(string fullCategoryName, Bitmap icon) { }
        public void AddCategorySymbolName(string fullCategoryName, char symbol) { }
    }

    public abstract class GH_AssemblyPriority
    {
        public abstract GH_LoadingInstruction PriorityLoad();
    }

    public abstract class GH_AssemblyInfo
    {
        public virtual string Name => "";
        public virtual string Description => "";
        public virtual string Version => "";
        public virtual string AuthorName => "";
        public virtual Guid Id => Guid.Empty;
        public virtual Bitmap Icon => null;
    }

    public interface IGH_PreviewArgs { }

    public class GH_PreviewWireArgs : IGH_PreviewArgs
    {
        internal GH_PreviewWireArgs() { }

        public DisplayPipeline Pipeline { get; } = new DisplayPipeline();
        public Color Color => Color.Red;
        public int Thickness => 1;
    }

    public class GH_PreviewMeshArgs : IGH_PreviewArgs
    {
        internal GH_PreviewMeshArgs() { }

        public DisplayPipeline Pipeline { get; } = new DisplayPipeline();
        public DisplayMaterial Material { get; } = new DisplayMaterial();
    }

    public interface IGH_PreviewData
    {
        BoundingBox ClippingBox { get; }
        void DrawViewportWires(GH_PreviewWireArgs args);
        void DrawViewportMeshes(GH_PreviewMeshArgs args);
    }

    public interface IGH_PreviewObject
    {
        bool Hidden { get; set; }
        bool IsPreviewCapable { get; }
        BoundingBox ClippingBox { get; }
        void DrawViewportWires(IGH_PreviewArgs args);
        void DrawViewportMeshes(IGH_PreviewArgs args);
    }

    public interface IGH_BakeAwareData
    {
        bool BakeGeometry(RhinoDoc doc, ObjectAttributes att, out Guid obj_guid);
    }

    public interface IGH_BakeAwareObject
    {
        bool IsBakeCapable { get; }
        void BakeGeometry(RhinoDoc doc, List<Guid> obj_ids);
        void BakeGeometry(RhinoDoc doc, ObjectAttributes att, List<Guid> obj_ids);
    }

    public interface IGH_Attributes
    {
        PointF Pivot { get; set; }
        PointF InputGrip { get; }
        void ExpireLayout();
        void PerformLayout();
    }

    sealed class Layout : IGH_Attributes
    {
        internal RectangleF Bounds { get; set; }

        public PointF Pivot { get; set; }
        public PointF InputGrip => new PointF(Bounds.Left, Bounds.Top + Bounds.Height / 2);
        public void ExpireLayout() { }
        public void PerformLayout() { }
    }

    public interface IGH_DocumentObject
    {
        string Name { get; set; }
        string NickName { get; set; }
        string Description { get; set; }
        IGH_Attributes Attributes { get; set; }
        void ExpireSolution(bool recompute);
    }

    public interface IGH_ActiveObject : IGH_DocumentObject { }

    public class GH_GuidTable
    {
        internal readonly List<KeyValuePair<Guid, IGH_ActiveObject>> Watched = new List<KeyValuePair<Guid, IGH_ActiveObject>>();

        public void Add(Guid id, IGH_ActiveObject obj) => Watched.Add(new KeyValuePair<Guid, IGH_ActiveObject>(id, obj));
    }

    public abstract class GH_DocumentObject : IGH_DocumentObject
    {
        internal Guid Instance = Guid.NewGuid();
        internal GH_Document Document;
        internal GH_Component Owner;

        internal GH_DocumentObject(string name, string nickname, string description, string category, string subcategory)
        {
            Name = name;
            NickName = nickname;
            Description = description;
            Category = category;
            SubCategory = subcategory;
        }

        public string Name { get; set; }
        public string NickName { get; set; }
        public string Description { get; set; }
        public string Category { get; set; }
        public string SubCategory { get; set; }
        public IGH_Attributes Attributes { get; set; } = new Layout();
        public abstract Guid ComponentGuid { get; }
        public virtual GH_Exposure Exposure => GH_Exposure.primary;
        public virtual bool Obsolete => false;
        public Bitmap Icon_24x24 => Icon;
        protected virtual Bitmap Icon => null;
        internal Layout Layout => (Layout)Attributes;

        public virtual void CreateAttributes() => Attributes = new Layout();
        public abstract void ExpireSolution(bool recompute);
        public virtual void AddedToDocument(GH_Document document) { }
        public virtual void RemovedFromDocument(GH_Document document) { }
        public GH_Document OnPingDocument() => Owner?.Document ?? Document;

        public static ToolStripMenuItem Menu_AppendItem(ToolStrip menu, string text) => Menu_AppendItem(menu, text, null, true, false);

        public static ToolStripMenuItem Menu_AppendItem(ToolStrip menu, string text, EventHandler click, bool enabled, bool @checked)
        {
            menu.Entries.Add(new ToolStripMenuItem { Text = text, Clicked = enabled ? click : null, Checked = @checked });
            return menu.Entries.Last();
        }

        public Guid RecordUndoEvent(string undoName)
        {
            OnPingDocument().UndoServer.Record(new ChangeAction(this));
            return Guid.NewGuid();
        }

        public virtual bool Write(GH_IWriter writer)
        {
            ((Chunk)writer).Set("Description", Description).Set("InstanceGuid", Instance).Set("Name", Name).Set("NickName", NickName)
                .Add("Attributes").Set("Bounds", Layout.Bounds).Set("Pivot", Layout.Pivot);
            return true;
        }

        public virtual bool Read(GH_IReader reader)
        {
            Instance = new Guid(reader.GetString("InstanceGuid"));
            Name = reader.GetString("Name");
            NickName = reader.GetString("NickName");
            Description = reader.GetString("Description");
            return true;
        }
    }

    public abstract class GH_ActiveObject : GH_DocumentObject, IGH_ActiveObject
    {
        internal readonly List<KeyValuePair<GH_RuntimeMessageLevel, string>> Messages = new List<KeyValuePair<GH_RuntimeMessageLevel, string>>();
        bool computed;

        internal GH_ActiveObject(string name, string nickname, string description, string category, string subcategory)
            : base(name, nickname, description, category, subcategory) { }

        public virtual bool Locked { get; set; }
        internal abstract IEnumerable<GH_ActiveObject> Downstream { get; }

        public override void ExpireSolution(bool recompute) => Expire();
        public virtual void RegisterRemoteIDs(GH_GuidTable id_list) { }

        public virtual void AddRuntimeMessage(GH_RuntimeMessageLevel level, string text) =>
            Messages.Add(new KeyValuePair<GH_RuntimeMessageLevel, string>(level, text));

        public virtual void ClearData()
        {
            Messages.Clear();
            computed = false;
        }

        internal abstract void Compute();

        internal void Solve()
        {
            if (!computed)
                Compute();
            computed = true;
        }

        internal void Expire()
        {
            ClearData();
            Downstream.ToList().ForEach(next => next.Expire());
        }
    }

    public sealed class GH_Document
    {
        internal static volatile bool EscapeIsDown;

        internal readonly List<GH_ActiveObject> Placed = new List<GH_ActiveObject>();
        readonly Queue<GH_ScheduleDelegate> scheduled = new Queue<GH_ScheduleDelegate>();

        public GH_Document() { UndoServer = new GH_UndoServer(this); }

        public delegate void GH_ScheduleDelegate(GH_Document doc);

        public string FilePath { get; set; }
        public GH_UndoServer UndoServer { get; }
        public IList<IGH_DocumentObject> Objects => Placed.ToList<IGH_DocumentObject>();
        internal IEnumerable<GH_ActiveObject> WithPorts => Placed.Concat(Placed.OfType<GH_Component>().SelectMany(it => it.Inputs.Concat(it.Outputs)));
        public bool AbortRequested { get; private set; }

        public static bool IsEscapeKeyDown() => EscapeIsDown;
        public void RequestAbortSolution() => AbortRequested = true;
        public void ScheduleSolution(int delay, GH_ScheduleDelegate callback) => scheduled.Enqueue(callback);

        public bool AddObject(IGH_DocumentObject docObject, bool update, int index = int.MaxValue)
        {
            var placed = (GH_ActiveObject)docObject;
            Placed.Add(placed);
            placed.Document = this;
            placed.AddedToDocument(this);
            return true;
        }

        /// <summary>Lets the time pass that was asked for.</summary>
        internal void Idle()
        {
            while (scheduled.Count > 0)
                scheduled.Dequeue()(this);
        }

        /// <summary>Makes the wires that were read from an archive.</summary>
        internal void Relink()
        {
            var ports = WithPorts.OfType<StandInParam>().ToDictionary(port => port.Instance);
            foreach (StandInParam port in ports.Values)
            {
                Array.ForEach(port.SavedWires, source => port.AddSource(ports[source]));
                port.SavedWires = new Guid[0];
            }
        }

        // Whatever is removed loses its wires.
        internal void Remove(GH_ActiveObject placed)
        {
            var own = placed is GH_Component component ? component.Inputs.Concat(component.Outputs) : new[] { (StandInParam)placed };
            own.ToList().ForEach(param => param.Isolate());
            Placed.Remove(placed);
            placed.RemovedFromDocument(this);
            placed.Document = null;
        }
    }
}
