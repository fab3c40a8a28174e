using System;
using GH_IO.Serialization;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Types;
using Rhino;
using Rhino.DocObjects;
using Rhino.Geometry;

namespace Dauber.Components
{
    /// <summary>
    /// Any of Dauber's values on a wire. A file keeps the value's recipe, and the value is made from that
    /// when it is first used, so a definition opens and saves whole even without the native library.
    /// </summary>
    public sealed class DauberGoo : GH_Goo<Handle>, IGH_PreviewData, IGH_BakeAwareData
    {
        const string TypeKey = "DauberType", RecipeKey = "DauberRecipe", ObjectKey = "RhinoObject";

        Sketch sketch;
        string whyEmpty = "It is empty.";

        // What a file held and this version cannot read is written back as it was.
        string unreadType;
        byte[] unreadRecipe;

        public DauberGoo() { }

        internal DauberGoo(Handle value) : base(value) { }

        /// <summary>Stands for an object in the Rhino document, which its parameter converts for each solution.</summary>
        internal DauberGoo(Guid rhinoObject)
        {
            RhinoObject = rhinoObject;
        }

        internal Guid? RhinoObject { get; private set; }

        public override bool IsValid => Value != null;

        public override string IsValidWhyNot => IsValid ? "" : whyEmpty;

        public override string TypeName => Value?.GetType().Name ?? "Dauber value";

        public override string TypeDescription => "A value made by Dauber";

        public BoundingBox ClippingBox => Sketch.Bounds;

        /// <summary>What the value looks like in the document's present units.</summary>
        internal Sketch Sketch
        {
            get
            {
                var edge = new Edge(null);
                if (sketch?.Millimetres != edge.Millimetres)
                {
                    sketch = new Sketch(edge);
                    Quietly(() => Param.For(Value.GetType()).DrawValue(Value, sketch));
                }
                return sketch;
            }
        }

        // The value is immutable, so a copy shares it.
        public override IGH_Goo Duplicate() => (IGH_Goo)MemberwiseClone();

        public override string ToString()
        {
            string text = null;
            return RhinoObject != null ? "Referenced Rhino object" : Quietly(() => text = Param.For(Value.GetType()).DescribeValue(Value)) ?? text;
        }

        public override bool CastFrom(object source)
        {
            Value = (source is IGH_Goo goo ? goo.ScriptVariable() : source) as Handle;
            sketch = null;
            RhinoObject = null;
            return IsValid;
        }

        public override bool CastTo<T>(ref T target)
        {
            object cast = Value is T ? Value : typeof(T) == typeof(GH_Mesh) ? Sketch.AsMesh() : typeof(T) == typeof(GH_Curve) ? Sketch.AsCurve() : (object)null;
            if (cast != null)
                target = (T)cast;
            return cast != null;
        }

        public override bool Write(GH_IWriter writer)
        {
            if (RhinoObject != null)
                writer.SetString(ObjectKey, RhinoObject.ToString());
            byte[] recipe = Value == null ? unreadRecipe : Value.Saved()?.ToBytes();
            if (recipe != null)
            {
                writer.SetString(TypeKey, Value?.GetType().Name ?? unreadType);
                writer.SetByteArray(RecipeKey, recipe);
            }
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            whyEmpty = "It was made straight from a file, so it could not be saved: wire its source in again.";
            if (reader.ItemExists(ObjectKey) && Guid.TryParse(reader.GetString(ObjectKey), out Guid id))
                RhinoObject = id;
            if (!reader.ItemExists(RecipeKey))
                return true;
            string name = reader.GetString(TypeKey);
            byte[] recipe = reader.GetByteArray(RecipeKey);
            try
            {
                Type type = typeof(Handle).Assembly.GetType($"{nameof(Dauber)}.{name}");
                if (type?.BaseType != typeof(Handle))
                    throw new DauberException(Status.Unsupported, $"A newer Dauber saved this {name}: update.");
                Value = Handle.Asleep(type, Recipe.FromBytes(recipe));
            }
            catch (DauberException failure)
            {
                whyEmpty = failure.Message;
                unreadType = name;
                unreadRecipe = recipe;
            }
            return true;
        }

        public void DrawViewportWires(GH_PreviewWireArgs args) => Sketch.DrawWires(args);

        public void DrawViewportMeshes(GH_PreviewMeshArgs args) => Sketch.DrawMeshes(args);

        public bool BakeGeometry(RhinoDoc doc, ObjectAttributes attributes, out Guid id)
        {
            Guid[] ids = Sketch.Bake(doc, attributes);
            id = ids.Length > 0 ? ids[0] : Guid.Empty;
            return ids.Length > 0;
        }

        internal T As<T>() where T : Handle =>
            Value as T ?? throw new ArgumentException(IsValid ? $"it needs a {typeof(T).Name}, but is given a {TypeName}." : whyEmpty);

        /// <summary>Gives the reason if the step fails. Rhino draws and shows tooltips where nothing may throw.</summary>
        string Quietly(Action step)
        {
            if (!IsValid)
                return $"Invalid Dauber value. {whyEmpty}";
            var scratch = new Ledger();
            try
            {
                scratch.Record(step);
                return null;
            }
            catch (Exception failure)
            {
                return $"{TypeName}: {failure.Message}";
            }
            finally
            {
                scratch.Free();
            }
        }
    }
}
