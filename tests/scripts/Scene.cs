using System;
using System.Linq;
using Dauber.Components;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Tests
{
    /// <summary>What a script finds in Rhino. Only an assembly of this name can make the stand-in's geometry.</summary>
    public static class Scene
    {
        /// <summary>Opens a document with these units, such as <c>Meters</c>.</summary>
        public static void Open(string units) =>
            RhinoDoc.ActiveDoc = new RhinoDoc { ModelUnitSystem = (UnitSystem)Enum.Parse(typeof(UnitSystem), units) };

        public static NurbsSurface Dome(double side, double rise) => Shapes.Dome(side, rise);

        /// <summary>A flat square, trimmed to the circle that has half its width and turned over.</summary>
        public static Brep Disc(double side) =>
            new Brep(new BrepFace(Shapes.Dome(side, 0), Shapes.Circle(0.5, 0.5, 0, 0.25)) { OrientationIsReversed = true });

        public static Brep Box(double x, double y, double z) => Shapes.Box(x, y, z);

        public static Curve Circle(double radius) => Shapes.Circle(0, 0, 0, radius);

        /// <summary>A value as a wire carries it.</summary>
        public static object OnAWire(Handle value) => new DauberGoo(value);

        /// <summary>The size of a mesh, or of some curves together, along X, Y and Z.</summary>
        public static double[] Size(params GeometryBase[] geometry)
        {
            Vector3d size = new BoundingBox(geometry.SelectMany(it => it.Hull)).Diagonal;
            return new[] { size.X, size.Y, size.Z };
        }
    }
}
