using System;
using System.Globalization;
using GH_IO.Serialization;
using Rhino.Geometry;

namespace Grasshopper.Kernel.Types
{
    public interface IGH_Goo : GH_IO.GH_ISerializable
    {
        bool IsValid { get; }
        bool CastFrom(object source);
        bool CastTo<T>(out T target);
        IGH_Goo Duplicate();
        object ScriptVariable();
    }

    public abstract class GH_Goo<T> : IGH_Goo
    {
        protected GH_Goo() { }
        protected GH_Goo(T internal_data) { Value = internal_data; }

        public virtual T Value { get; set; }
        public abstract bool IsValid { get; }
        public virtual string IsValidWhyNot => "";
        public abstract string TypeName { get; }
        public abstract string TypeDescription { get; }

        public abstract IGH_Goo Duplicate();
        public abstract override string ToString();
        public virtual bool CastFrom(object source) => false;
        public virtual bool CastTo<Q>(ref Q target) => false;
        public virtual object ScriptVariable() => Value;
        public virtual bool Write(GH_IWriter writer) => true;
        public virtual bool Read(GH_IReader reader) => true;

        bool IGH_Goo.CastTo<Q>(out Q target)
        {
            target = default(Q);
            return CastTo(ref target);
        }
    }

    /// <summary>What Grasshopper's own types share here. It is no type of McNeel's.</summary>
    public abstract class StandInGoo<T> : GH_Goo<T>
    {
        internal StandInGoo(T value) : base(value) { }

        public override bool IsValid => Value != null;
        public override string TypeName => typeof(T).Name;
        public override string TypeDescription => TypeName;
        public override IGH_Goo Duplicate() => (IGH_Goo)MemberwiseClone();
        public override string ToString() => Convert.ToString(Value, CultureInfo.InvariantCulture);
    }

    public class GH_Number : StandInGoo<double> { public GH_Number(double number) : base(number) { } }
    public class GH_Integer : StandInGoo<int> { public GH_Integer(int number) : base(number) { } }
    public class GH_Boolean : StandInGoo<bool> { public GH_Boolean(bool value) : base(value) { } }
    public class GH_String : StandInGoo<string> { public GH_String(string text) : base(text) { } }
    public class GH_Point : StandInGoo<Point3d> { public GH_Point(Point3d point) : base(point) { } }
    public class GH_Vector : StandInGoo<Vector3d> { public GH_Vector(Vector3d vector) : base(vector) { } }
    public class GH_Plane : StandInGoo<Plane> { public GH_Plane(Plane plane) : base(plane) { } }
    public class GH_Curve : StandInGoo<Curve> { public GH_Curve(Curve curve) : base(curve) { } }
    public class GH_Mesh : StandInGoo<Mesh> { public GH_Mesh(Mesh mesh) : base(mesh) { } }
    public class GH_Transform : StandInGoo<Transform> { public GH_Transform(Transform xform) : base(xform) { } }
    public class GH_ObjectWrapper : StandInGoo<object> { public GH_ObjectWrapper(object obj) : base(obj) { } }
}

namespace Grasshopper.Kernel
{
    using Types;

    public sealed class GH_Convert
    {
        GH_Convert() { }

        public static GeometryBase ToGeometryBase(object data) => ((data as IGH_Goo)?.ScriptVariable() ?? data) as GeometryBase;

        public static IGH_Goo ToGoo(object data) =>
            data == null || data is IGH_Goo ? (IGH_Goo)data
            : data is double ? new GH_Number((double)data)
            : data is int ? new GH_Integer((int)data)
            : data is bool ? new GH_Boolean((bool)data)
            : data is string ? new GH_String((string)data)
            : data is Point3d ? new GH_Point((Point3d)data)
            : data is Vector3d ? new GH_Vector((Vector3d)data)
            : data is Plane ? new GH_Plane((Plane)data)
            : data is Transform ? new GH_Transform((Transform)data)
            : data is Curve ? new GH_Curve((Curve)data)
            : data is Mesh ? new GH_Mesh((Mesh)data)
            : (IGH_Goo)new GH_ObjectWrapper(data);
    }
}
