using System;
using System.Collections;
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
    public enum GH_GetterResult { success = 1, cancel = 2 }
    public enum GH_DataMapping { Flatten = 1, Graft = 2 }

    public interface IGH_Param : IGH_ActiveObject
    {
        GH_ParamAccess Access { get; set; }
        bool Optional { get; set; }
        int SourceCount { get; }
        IList<IGH_Param> Sources { get; }
        string TypeName { get; }
        IGH_Structure VolatileData { get; }
        void AddSource(IGH_Param source);
        bool AddVolatileDataList(GH_Path path, IEnumerable list);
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
        public GH_DataMapping DataMapping { get; set; }
        public bool Reverse { get; set; }
        public bool Simplify { get; set; }
        public abstract IGH_Structure VolatileData { get; }
        public virtual int SourceCount => Wires.Count;
        public virtual IList<IGH_Param> Sources => Wires.ToList<IGH_Param>();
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

        public bool AddVolatileDataList(GH_Path path, IEnumerable list)
        {
            Data.Branch(path).AddRange(list.Cast<object>().Select(Take));
            return true;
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
            Access = reader.ItemExists("Access") ? (GH_ParamAccess)((Chunk)reader).GetNumber("Access") : GH_ParamAccess.item;
            return base.Read(reader);
        }

        internal void Isolate()
        {
            Takers.ToList().ForEach(taker => taker.Expire());
            Takers.ForEach(taker => taker.Wires.Remove(this));
            Takers.Clear();
            Unplug();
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
            foreach (var branch in Wires.SelectMany(source => source.Data))
                AddVolatileDataList(branch.Key, branch.Value);
            // What is typed in is copied for each solution.
            foreach (var branch in Wires.Count > 0 ? new Tree() : Typed)
                AddVolatileDataList(branch.Key, branch.Value.Select(item => item?.Duplicate()));
            Remap();
            Collected();
        }

        /// <summary>Flattens or grafts, as the parameter's menu offers.</summary>
        internal void Remap()
        {
            if (DataMapping == 0)
                return;
            var branches = Data.ToList();
            Data.Clear();
            foreach (var branch in branches)
                for (int index = 0; index < branch.Value.Count; index++)
                    Data.Branch(DataMapping == GH_DataMapping.Graft ? branch.Key.AppendElement(index) : new GH_Path(0)).Add(branch.Value[index]);
        }

        internal abstract void Collected();

        /// <summary>Set one or Set multiple, from the parameter's menu.</summary>
        internal virtual void Prompt(bool several) => throw new InvalidOperationException($"{Name} keeps no data");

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

        public override IGH_Structure VolatileData => data;
        public int VolatileDataCount => Data.Items.Count();
        internal override Tree Data => data.Tree;

        protected virtual void OnVolatileDataCollected() { }
        protected virtual T PreferredCast(object data) => null;
        protected BoundingBox Preview_ComputeClippingBox() => Previews().Select(it => it.ClippingBox).Aggregate(BoundingBox.Empty, BoundingBox.Union);
        protected void Preview_DrawWires(IGH_PreviewArgs args) => Previews().ForEach(it => it.DrawViewportWires((GH_PreviewWireArgs)args));
        protected void Preview_DrawMeshes(IGH_PreviewArgs args) => Previews().ForEach(it => it.DrawViewportMeshes((GH_PreviewMeshArgs)args));

        internal override void Collected() => OnVolatileDataCollected();

        // When the parameter declines, the type is asked, and then the item.
        internal override IGH_Goo Cast(IGH_Goo item) => item as T ?? PreferredCast(item) ?? CastFrom(item) ?? (item.CastTo(out T cast) ? cast : null);

        static T CastFrom(IGH_Goo item)
        {
            var blank = (T)typeof(T).GetConstructor(Type.EmptyTypes)?.Invoke(null);
            return blank?.CastFrom(item) == true ? blank : null;
        }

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
            Chunk saved = Typed.Count == 0 ? null : ((Chunk)writer).Add("PersistentData").Set("Count", Typed.Count);
            for (int place = 0; place < Typed.Count; place++)
            {
                List<IGH_Goo> items = Typed[place].Value;
                Chunk branch = saved.Add("Branch", place).Set("Count", items.Count).Set("Path", Typed[place].Key.ToString());
                for (int index = 0; index < items.Count; index++)
                    Save(items[index], branch.Add("Item", index));
            }
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            Typed.Clear();
            foreach (Chunk branch in ((Chunk)reader).Chunks("PersistentData").SelectMany(saved => saved.Chunks("Branch")))
                PersistentData.AppendRange(branch.Chunks("Item").Select(Load), GH_Path.Parse(branch.GetString("Path")));
            return base.Read(reader);
        }

        internal override void Prompt(bool several)
        {
            T one = null;
            var many = new List<T>();
            if ((several ? Prompt_Plural(ref many) : Prompt_Singular(ref one)) != GH_GetterResult.success)
                return;
            Typed.Clear();
            PersistentData.AppendRange(several ? many : new List<T> { one }, new GH_Path(0));
            Unplug();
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

        internal StandInParam(string name, string guid, Func<object, object> convert = null) : base(name, name, "", "Params", "")
        {
            ComponentGuid = new Guid(guid);
            TypeName = name;
            this.convert = convert;
        }

        public override string TypeName { get; }
        public override Guid ComponentGuid { get; }

        protected override T PreferredCast(object data) => GH_Convert.ToGoo(convert?.Invoke(((IGH_Goo)data).ScriptVariable())) as T;
        protected override GH_GetterResult Prompt_Singular(ref T value) => GH_GetterResult.cancel;
        protected override GH_GetterResult Prompt_Plural(ref List<T> values) => GH_GetterResult.cancel;

        internal static double? Real(object value) =>
            double.TryParse(Text(value), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : (double?)null;

        /// <summary>A number is rounded, not cut off.</summary>
        internal static object Whole(object value) => Real(value) is double number ? (int)Math.Round(number) : (object)null;

        internal static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture);
    }
}

namespace Grasshopper.Kernel.Parameters
{
    public class Param_Number : StandInParam<GH_Number> { public Param_Number() : base("Number", "3e8ca6be-fda8-4aaf-b5c0-3c54c8bb7312", value => Real(value)) { } }
    public class Param_Integer : StandInParam<GH_Integer> { public Param_Integer() : base("Integer", "2e3ab970-8545-46bb-836c-1c11e5610bce", Whole) { } }
    public class Param_Boolean : StandInParam<GH_Boolean> { public Param_Boolean() : base("Boolean", "cb95db89-6165-43b6-9c41-5702bc5bf137") { } }
    public class Param_String : StandInParam<GH_String> { public Param_String() : base("Text", "3ede854e-c753-40eb-84cb-b48008f14fd4", Text) { } }
    public class Param_Point : StandInParam<GH_Point> { public Param_Point() : base("Point", "fbac3e32-f100-4292-8692-77240a42fd1a") { } }
    public class Param_Vector : StandInParam<GH_Vector> { public Param_Vector() : base("Vector", "16ef3e75-e315-4899-b531-d3166b42dac9") { } }
    public class Param_Plane : StandInParam<GH_Plane> { public Param_Plane() : base("Plane", "4f8984c4-7c7a-4d69-b0a2-183cbb330d20") { } }
    public class Param_Curve : StandInParam<GH_Curve> { public Param_Curve() : base("Curve", "d5967b9f-e8ee-436b-a8ad-29fdcecf32d5") { } }
    public class Param_Mesh : StandInParam<GH_Mesh> { public Param_Mesh() : base("Mesh", "1e936df3-0eea-4246-8549-514cb8862b7a") { } }
    public class Param_Colour : StandInParam<GH_ObjectWrapper> { public Param_Colour() : base("Colour", "203a91c3-287a-43b6-a9c5-ebb96240a650") { } }
    public class Param_Transform : StandInParam<GH_Transform> { public Param_Transform() : base("Transform", "28f40e48-e739-4211-91bd-f4aefa5965f8") { } }
    public class Param_GenericObject : StandInParam<IGH_Goo> { public Param_GenericObject() : base("Data", "8ec86459-bf01-4409-baee-174d0d2b13d0") { } }

    public class Param_FilePath : StandInParam<GH_String>
    {
        public Param_FilePath() : base("Text", "06953bda-1d37-4d58-9b38-4b3c74e54c8f", Text) { }

        public override bool Write(GH_IWriter writer) => base.Write(((Chunk)writer).Set("ExpireOnFileEvent", false).Set("FileFilter", "All files|*.*"));
    }

    public class Param_Geometry : StandInParam<IGH_Goo>
    {
        public Param_Geometry() : base("Geometry", "ac2bc2cb-70fb-4dd5-9c78-7e1ea97fe278") { }

        internal override IGH_Goo Cast(IGH_Goo item) => GH_Convert.ToGeometryBase(item) == null ? null : item;
    }
}
