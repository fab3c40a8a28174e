using System;
using System.Linq;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Tests
{
    /// <summary>Rhino geometry for tests, in the document's units.</summary>
    static class Shapes
    {
        /// <summary>Points from x, y, z, x, y, z…</summary>
        public static Point3d[] Points(params double[] xyz) =>
            Enumerable.Range(0, xyz.Length / 3).Select(at => new Point3d(xyz[3 * at], xyz[3 * at + 1], xyz[3 * at + 2])).ToArray();

        public static Curve Polyline(params double[] xyz) => new PolylineCurve(Points(xyz));

        public static Transform Move(double x, double y, double z)
        {
            Transform move = Transform.Identity;
            move[0, 3] = x;
            move[1, 3] = y;
            move[2, 3] = z;
            return move;
        }

        /// <summary>A smooth curve over the parameters 0 to 1.</summary>
        public static Curve Curve(Func<double, Point3d> at) => new Curve(at);

        public static Curve Circle(double x, double y, double z, double radius) =>
            Curve(t => new Point3d(x + radius * Math.Cos(2 * Math.PI * (t % 1)), y + radius * Math.Sin(2 * Math.PI * (t % 1)), z));

        /// <summary>A mesh of so many cells each way over the parameters 0 to 1. It faces up if u is X and v is Y.</summary>
        public static RhinoMesh Grid(int cells, Func<double, double, Point3d> at) => Bezier(cells, at).Net();

        /// <summary>A surface whose control points are these, at even steps of the parameters 0 to 1.</summary>
        public static NurbsSurface Bezier(int degree, Func<double, double, Point3d> control)
        {
            var net = new ControlPoint[degree + 1, degree + 1];
            for (int u = 0; u <= degree; u++)
                for (int v = 0; v <= degree; v++)
                    net[u, v] = new ControlPoint { Location = control((double)u / degree, (double)v / degree), Weight = 1 };
            double[] knots = Enumerable.Range(0, 2 * degree).Select(knot => (double)(knot / degree)).ToArray();
            return new NurbsSurface(net, knots, knots);
        }

        /// <summary>A square dome about the origin's Z, whose middle stands so far above its corners.</summary>
        public static NurbsSurface Dome(double side, double rise) =>
            Bezier(2, (u, v) => new Point3d(side * (u - 0.5), side * (v - 0.5), rise * ((u == 0.5 ? 1 : 0) + (v == 0.5 ? 1 : 0))));

        /// <summary>A closed Brep from the origin to this corner.</summary>
        public static Brep Box(double x, double y, double z) => new Brep(new Func<double, double, Point3d>[]
        {
            (u, v) => new Point3d(x * v, y * u, 0), (u, v) => new Point3d(x * u, y * v, z),
            (u, v) => new Point3d(x * u, 0, z * v), (u, v) => new Point3d(x * v, y, z * u),
            (u, v) => new Point3d(0, y * v, z * u), (u, v) => new Point3d(x, y * u, z * v),
        }.Select(side => new BrepFace(Bezier(1, side))).ToArray());
    }
}
