using System;
using System.Collections.Generic;
using System.Drawing;
using Rhino.Geometry;

namespace Rhino
{
    public enum UnitSystem { Millimeters = 2, Centimeters = 3, Meters = 4, Inches = 8 }

    public static class RhinoMath
    {
        public static double UnitScale(UnitSystem from, UnitSystem to) => Millimetres(from) / Millimetres(to);

        static double Millimetres(UnitSystem unit) =>
            unit == UnitSystem.Meters ? 1000 : unit == UnitSystem.Centimeters ? 10 : unit == UnitSystem.Inches ? 25.4 : 1;
    }

    public static class RhinoApp
    {
        internal static string LastLine { get; private set; }

        public static void WriteLine(string message) => LastLine = message;
    }

    public sealed class RhinoDoc
    {
        internal RhinoDoc() { }

        public static RhinoDoc ActiveDoc { get; set; }
        public UnitSystem ModelUnitSystem { get; set; }
        public DocObjects.Tables.ObjectTable Objects { get; } = new DocObjects.Tables.ObjectTable();
        public DocObjects.ObjectAttributes CreateDefaultAttributes() => new DocObjects.ObjectAttributes();
    }
}

namespace Rhino.DocObjects
{
    public class ObjectAttributes { }
}

namespace Rhino.DocObjects.Tables
{
    public sealed class ObjectTable
    {
        internal readonly List<GeometryBase> Baked = new List<GeometryBase>();
        internal readonly Dictionary<Guid, RhinoObject> Modelled = new Dictionary<Guid, RhinoObject>();

        internal ObjectTable() { }

        public RhinoObject FindId(Guid id) => Modelled.TryGetValue(id, out RhinoObject found) ? found : null;
        public Guid AddMesh(Mesh mesh, ObjectAttributes attributes) => Add(mesh);
        public Guid AddCurve(Curve curve, ObjectAttributes attributes) => Add(curve);

        Guid Add(GeometryBase geometry)
        {
            Baked.Add(geometry);
            return Guid.NewGuid();
        }
    }
}

namespace Rhino.Display
{
    public class DisplayMaterial { }

    public sealed class DisplayPipeline
    {
        internal readonly List<GeometryBase> Drawn = new List<GeometryBase>();

        internal DisplayPipeline() { }

        public void DrawPolyline(IEnumerable<Point3d> polyline, Color color, int thickness) => Drawn.Add(new PolylineCurve(polyline));
        public void DrawMeshShaded(Mesh mesh, DisplayMaterial material) => Drawn.Add(mesh);
    }
}
