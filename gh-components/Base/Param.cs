using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Types;
using Rhino;
using Rhino.DocObjects;
using Rhino.Geometry;

namespace Dauber.Components
{
    /// <summary>A parameter for one of Dauber's types. It previews, bakes and can be internalised.</summary>
    public abstract partial class Param : GH_PersistentParam<DauberGoo>, IGH_PreviewObject, IGH_BakeAwareObject
    {
        static readonly Dictionary<Type, Type> ByValueType = typeof(Param).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Param)) && !type.IsAbstract)
            .ToDictionary(type => type.BaseType.GetGenericArguments()[0]);

        readonly Ledger ledger = new Ledger();
        readonly string icon;

        internal Param(Ribbon panel, string name, string guid, string description, string icon)
            : base(name, name, description, PlugIn.Tab, panel.Title())
        {
            ComponentGuid = new Guid(guid);
            TypeName = name;
            this.icon = icon;
        }

        public sealed override Guid ComponentGuid { get; }

        public sealed override string TypeName { get; }

        public override GH_Exposure Exposure => GH_Exposure.septenary | GH_Exposure.obscure;

        public bool Hidden { get; set; }

        public bool IsPreviewCapable => true;

        public bool IsBakeCapable => VolatileDataCount > 0;

        public BoundingBox ClippingBox => Preview_ComputeClippingBox();

        // As in Grasshopper's own parameters, the drawing stands on a dark hexagon.
        protected sealed override Bitmap Icon =>
            Icons.Draw("ink fill M6 1 L18 1 L24 12 L18 23 L6 23 L0 12 Z; " + icon);

        /// <summary>A new parameter for values of this type.</summary>
        internal static Param For(Type valueType) => ByValueType.TryGetValue(valueType, out Type type)
            ? (Param)Activator.CreateInstance(type)
            : throw new ArgumentException($"Grasshopper has no parameter for a {valueType.Name}.");

        internal abstract string DescribeValue(Handle value);

        internal abstract void DrawValue(Handle value, Sketch sketch);

        internal abstract Handle ConvertValue(object data, Edge edge);

        /// <summary>Where its menu's Set one and Set multiple look for a value.</summary>
        internal virtual Picked Picks => Picked.Nowhere;

        public void DrawViewportWires(IGH_PreviewArgs args) => Preview_DrawWires(args);

        public void DrawViewportMeshes(IGH_PreviewArgs args) => Preview_DrawMeshes(args);

        public void BakeGeometry(RhinoDoc doc, List<Guid> ids) => BakeGeometry(doc, null, ids);

        public void BakeGeometry(RhinoDoc doc, ObjectAttributes attributes, List<Guid> ids) =>
            ids.AddRange(VolatileData.AllData(true).OfType<DauberGoo>().SelectMany(goo => goo.Sketch.Bake(doc, attributes)));

        public override void ClearData()
        {
            ledger.Free();
            base.ClearData();
        }

        // Grasshopper keeps the result until the wire brings something else, so a slider on another input
        // rebuilds nothing here.
        protected sealed override DauberGoo PreferredCast(object data)
        {
            Handle value = null;
            try
            {
                ledger.Record(() => value = Cast(data));
            }
            catch (Exception failure)
            {
                Tell(Remark.Of(failure));
            }
            return value == null ? null : new DauberGoo(value);
        }

        Handle Cast(object data)
        {
            object bare = data is IGH_Goo goo ? goo.ScriptVariable() : data;
            if (bare is Handle fromScript)
                return fromScript;
            Handle value = ConvertValue(GH_Convert.ToGeometryBase(data) ?? bare, new Edge(OnPingDocument()));
            foreach (Finding finding in value == null ? new Finding[0] : Reports.FindingsOf(value))
                Tell(Remark.Of(finding));
            return value;
        }

        void Tell(Remark remark) => AddRuntimeMessage(remark.Level, remark.Text);
    }

    /// <summary>The base of the one parameter that each of Dauber's types has.</summary>
    public abstract class Param<T> : Param where T : Handle
    {
        /// <param name="icon">A drawing for the middle of a dark hexagon, between 5 and 19.</param>
        internal Param(Ribbon panel, string name, string guid, string description, string icon) : base(panel, name, guid, description, icon) { }

        /// <summary>What a panel shows, such as <c>Toolpath of 120 rows</c>. It is formatted without a culture.</summary>
        internal abstract FormattableString Describe(T value);

        /// <summary>Adds what the viewport shows and baking gives.</summary>
        internal virtual void Draw(T value, Sketch sketch) { }

        /// <summary>Makes a value of Rhino geometry or of text that is wired in; null if it cannot be.</summary>
        internal virtual T Convert(object data, Edge edge) => null;

        internal sealed override string DescribeValue(Handle value) => FormattableString.Invariant(Describe((T)value));

        internal sealed override void DrawValue(Handle value, Sketch sketch) => Draw((T)value, sketch);

        internal sealed override Handle ConvertValue(object data, Edge edge) => Convert(data, edge);
    }
}
