using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using GH_IO.Serialization;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Types;
using Rhino.Geometry;

namespace Grasshopper.Kernel
{
    public enum GH_ParamAccess { item = 0, list = 1, tree = 2 }
    public enum GH_GetterResult { cancel = 2 }

    public interface IGH_Param : IGH_DocumentObject
    {
        GH_ParamAccess Access { get; set; }
        bool Optional { get; set; }
        int SourceCount { get; }
        string TypeName { get; }
        void AddSource(IGH_Param source);
    }

    /// <summary>What the host needs of a parameter, whatever it holds. It is no type of McNeel's.</summary>
    public abstract class StandInParam : GH_ActiveObject, IGH_Param
    {
        internal readonly List<StandInParam> Wires = new List<StandInParam>(), Takers = new List<StandInParam>();
        internal Guid[] SavedWires = new Guid[0];
        internal bool IsOutput;

        internal StandInParam(string name, string nickname, string description, string category, string subcategory)
            : base(name, nickname, description, category, subcategory) { }

        public virtual GH_ParamAccess Access { get; set; }
        public bool Optional { get; set; }
        public virtual int SourceCount => Wires.Count;
        public virtual string TypeName => Name;
        internal abstract Tree Data { get; }
        internal virtual Tree Typed => new Tree();
        internal override IEnumerable<GH_ActiveObject> Downstream => Owner == null || IsOutput ? Takers : (IEnumerable<GH_ActiveObject>)new[] { Owner };

        public virtual void AddSource(IGH_Param source)
        {
            Wires.Add((StandInParam)source);
            ((StandInParam)source).Takers.Add(this);
            Expire();
        }

        public override void ClearData()
        {
            base.ClearData();
            Data.Clear();
        }

        public override bool Write(GH_IWriter writer)
        {
            base.Write(writer);
            Chunk chunk = ((Chunk)writer).Set("Optional", Optional).Set("SourceCount", Wires.Count);
            if (Access != GH_ParamAccess.item)
                chunk.Set("Access", (int)Access);
            for (int wire = 0; wire < Wires.Count; wire++)
                chunk.Set("Source", Wires[wire].Instance, wire);
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            SavedWires = ((Chunk)reader).Items("Source").Select(item => new Guid(item.Value)).ToArray();
            Optional = bool.Parse(reader.GetString("Optional"));
            return base.Read(reader);
        }

        internal void Unplug()
        {
            Wires.ForEach(source => source.Takers.Remove(this));
            Wires.Clear();
            Expire();
        }

        internal override void Compute()
        {
            if (IsOutput)
            {
                Owner.Solve();
                return;
            }
            Wires.ForEach(source => source.Solve());
            foreach (var branch in Wires.Count > 0 ? Wires.SelectMany(source => source.Data) : Typed)
                Data.Branch(branch.Key).AddRange(branch.Value.Select(Take));
        }

        /// <summary>The item as this parameter's type; null, with an error, if it cannot be.</summary>
        internal IGH_Goo Take(object data)
        {
            IGH_Goo given = GH_Convert.ToGoo(data), taken = given == null ? null : Cast(given);
            if (given != null && taken == null)
                AddRuntimeMessage(GH_RuntimeMessageLevel.Error, $"Data conversion failed from {given.GetType().Name} to {TypeName}");
            return taken;
        }

        internal abstract IGH_Goo Cast(IGH_Goo data);
    }

    public abstract class GH_Param<T> : StandInParam where T : class, IGH_Goo
    {
        readonly GH_Structure<T> data = new GH_Structure<T>();

        internal GH_Param(string name, string nickname, string description, string category, string subcategory)
            : base(name, nickname, description, category, subcategory) { }

        public IGH_Structure VolatileData => data;
        public int VolatileDataCount => Data.Items.Count();
        internal override Tree Data => data.Tree;

        protected virtual T PreferredCast(object data) => null;
        protected BoundingBox Preview_ComputeClippingBox() => Previews().Select(it => it.ClippingBox).Aggregate(BoundingBox.Empty, BoundingBox.Union);
        protected void Preview_DrawWires(IGH_PreviewArgs args) => Previews().ForEach(it => it.DrawViewportWires((GH_PreviewWireArgs)args));
        protected void Preview_DrawMeshes(IGH_PreviewArgs args) => Previews().ForEach(it => it.DrawViewportMeshes((GH_PreviewMeshArgs)args));

        internal override IGH_Goo Cast(IGH_Goo item) => item as T ?? PreferredCast(item) ?? (item.CastTo(out T cast) ? cast : null);

        List<IGH_PreviewData> Previews() => Data.Items.OfType<IGH_PreviewData>().ToList();
    }

    public abstract class GH_PersistentParam<T> : GH_Param<T> where T : class, IGH_Goo
    {
        protected GH_PersistentParam(string name, string nickname, string description, string category, string subcategory)
            : base(name, nickname, description, category, subcategory) { }

        public GH_Structure<T> PersistentData { get; } = new GH_Structure<T>();
        internal override Tree Typed => PersistentData.Tree;

        protected abstract GH_GetterResult Prompt_Singular(ref T value);
        protected abstract GH_GetterResult Prompt_Plural(ref List<T> values);

        public override bool Write(GH_IWriter writer)
        {
            base.Write(writer);
            List<IGH_Goo> items = Typed.Items.ToList();
            if (items.Count == 0)
                return true;
            Chunk branch = ((Chunk)writer).Add("PersistentData").Set("Count", 1).Add("Branch", 0).Set("Count", items.Count).Set("Path", "{0}");
            for (int index = 0; index < items.Count; index++)
                Save(items[index], branch.Add("Item", index));
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            Typed.Clear();
            foreach (Chunk item in ((Chunk)reader).Chunks("PersistentData").SelectMany(saved => saved["Branch"].Chunks("Item")))
                PersistentData.Append(Load(item));
            return base.Read(reader);
        }

        static void Save(IGH_Goo goo, Chunk item)
        {
            if (goo is GH_Number || goo is GH_Integer)
                item.Set("number", goo.ScriptVariable());
            else if (goo is GH_Boolean)
                item.Set("boolean", goo.ScriptVariable());
            else if (goo is GH_String)
                item.Set("null_string", false).Set("string", goo.ScriptVariable());
            else
                goo.Write(item);
        }

        T Load(Chunk item)
        {
            object plain = item.ItemExists("number") ? item.GetNumber("number")
                : item.ItemExists("boolean") ? bool.Parse(item.GetString("boolean"))
                : item.ItemExists("string") ? item.GetString("string") : (object)null;
            if (plain != null)
                return (T)Take(plain);
            T goo = Activator.CreateInstance<T>();
            goo.Read(item);
            return goo;
        }
    }

    /// <summary>What Grasshopper's own parameters share here. It is no type of McNeel's.</summary>
    public abstract class StandInParam<T> : GH_PersistentParam<T> where T : class, IGH_Goo
    {
        readonly Func<object, object> convert;

        internal StandInParam(string name, Func<object, object> convert = null) : base(name, name, "", "Params", "")
        {
            TypeName = name;
            this.convert = convert;
        }

        public override string TypeName { get; }
        public override Guid ComponentGuid => Guid.Empty;

        protected override T PreferredCast(object data) => GH_Convert.ToGoo(convert?.Invoke(((IGH_Goo)data).ScriptVariable())) as T;
        protected override GH_GetterResult Prompt_Singular(ref T value) => GH_GetterResult.cancel;
        protected override GH_GetterResult Prompt_Plural(ref List<T> values) => GH_GetterResult.cancel;

        internal static double? Real(object value) =>
            double.TryParse(Text(value), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : (double?)null;

        internal static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture);
    }
}

namespace Grasshopper.Kernel.Parameters
{
    public class Param_Number : StandInParam<GH_Number> { public Param_Number() : base("Number", value => Real(value)) { } }
    public class Param_Integer : StandInParam<GH_Integer> { public Param_Integer() : base("Integer", value => (int?)Real(value)) { } }
    public class Param_Boolean : StandInParam<GH_Boolean> { public Param_Boolean() : base("Boolean") { } }
    public class Param_String : StandInParam<GH_String> { public Param_String() : base("Text", Text) { } }
    public class Param_Point : StandInParam<GH_Point> { public Param_Point() : base("Point") { } }
    public class Param_Vector : StandInParam<GH_Vector> { public Param_Vector() : base("Vector") { } }
    public class Param_Plane : StandInParam<GH_Plane> { public Param_Plane() : base("Plane") { } }
    public class Param_Curve : StandInParam<GH_Curve> { public Param_Curve() : base("Curve") { } }
    public class Param_Mesh : StandInParam<GH_Mesh> { public Param_Mesh() : base("Mesh") { } }
    public class Param_Colour : StandInParam<GH_ObjectWrapper> { public Param_Colour() : base("Colour") { } }
    public class Param_Transform : StandInParam<GH_ObjectWrapper> { public Param_Transform() : base("Transform") { } }
    public class Param_GenericObject : StandInParam<IGH_Goo> { public Param_GenericObject() : base("Data") { } }

    public class Param_Geometry : StandInParam<IGH_Goo>
    {
        public Param_Geometry() : base("Geometry") { }

        internal override IGH_Goo Cast(IGH_Goo item) => GH_Convert.ToGeometryBase(item) == null ? null : item;
    }
}
