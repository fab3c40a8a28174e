using System;
using System.Collections.Generic;
using System.Linq;

namespace Rhino.Geometry
{
    public struct Point3d
    {
        public Point3d(double x, double y, double z) { X = x; Y = y; Z = z; }

        public double X { get; set; }
        public double Y { get; set; }
        public double Z { get; set; }

        public static Vector3d operator -(Point3d a, Point3d b) => new Vector3d(a.X - b.X, a.Y - b.Y, a.Z - b.Z);
        public double DistanceTo(Point3d other) => (this - other).Length;
        public override string ToString() => FormattableString.Invariant($"{X},{Y},{Z}");
    }

    public struct Vector3d
    {
        public Vector3d(double x, double y, double z) { X = x; Y = y; Z = z; }

        public double X { get; set; }
        public double Y { get; set; }
        public double Z { get; set; }
        public double Length => Math.Sqrt(X * X + Y * Y + Z * Z);
    }

    public struct Plane
    {
        /// <summary>The directions must be unit vectors at a right angle.</summary>
        public Plane(Point3d origin, Vector3d x, Vector3d y) { Origin = origin; XAxis = x; YAxis = y; }

        public Point3d Origin { get; }
        public Vector3d XAxis { get; }
        public Vector3d YAxis { get; }

        public Vector3d ZAxis => new Vector3d(
            XAxis.Y * YAxis.Z - XAxis.Z * YAxis.Y, XAxis.Z * YAxis.X - XAxis.X * YAxis.Z, XAxis.X * YAxis.Y - XAxis.Y * YAxis.X);
    }

    public struct Transform
    {
        double[,] cells;

        public static Transform Identity =>
            new Transform { cells = new double[,] { { 1, 0, 0, 0 }, { 0, 1, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, 0, 1 } } };

        public double this[int row, int column] { get => cells[row, column]; set => cells[row, column] = value; }
    }

    public struct BoundingBox
    {
        readonly Point3d[] corners;

        public BoundingBox(IEnumerable<Point3d> points)
        {
            var all = points.ToList();
            corners = all.Count == 0 ? null : new[]
            {
                new Point3d(all.Min(it => it.X), all.Min(it => it.Y), all.Min(it => it.Z)),
                new Point3d(all.Max(it => it.X), all.Max(it => it.Y), all.Max(it => it.Z)),
            };
        }

        public static BoundingBox Empty => default(BoundingBox);
        public Point3d Min => corners[0];
        public Point3d Max => corners[1];
        public Vector3d Diagonal => Max - Min;

        public static BoundingBox Union(BoundingBox a, BoundingBox b) =>
            new BoundingBox(new[] { a, b }.SelectMany(box => box.corners ?? new Point3d[0]));
    }

    public abstract class GeometryBase
    {
        readonly Dictionary<string, string> userStrings = new Dictionary<string, string>();

        internal abstract IEnumerable<Point3d> Hull { get; }

        public string GetUserString(string key) => userStrings.ContainsKey(key) ? userStrings[key] : null;

        public bool SetUserString(string key, string value)
        {
            userStrings[key] = value;
            return true;
        }

        public BoundingBox GetBoundingBox(bool accurate) => new BoundingBox(Hull);
    }

    public class Polyline : Rhino.Collections.Point3dList
    {
    }

    public class Curve : GeometryBase
    {
        const int Probes = 64;

        readonly Func<double, Point3d> at;

        /// <summary>A smooth curve over the parameters 0 to 1.</summary>
        internal Curve(Func<double, Point3d> at) { this.at = at; }

        internal override IEnumerable<Point3d> Hull => Divided(Probes);

        public bool TryGetPolyline(out Polyline polyline)
        {
            polyline = at == null ? new Polyline { Corners = Hull.ToArray() } : null;
            return polyline != null;
        }

        public PolylineCurve ToPolyline(double tolerance, double angleTolerance, double minimumLength, double maximumLength)
        {
            int count = 4;
            while (Enumerable.Range(0, count).Any(chord => Sag((double)chord / count, (chord + 1.0) / count) > tolerance))
                count *= 2;
            return new PolylineCurve(Divided(count));
        }

        IEnumerable<Point3d> Divided(int count) => Enumerable.Range(0, count + 1).Select(step => at((double)step / count));

        double Sag(double from, double to)
        {
            Point3d a = at(from), b = at(to);
            return at((from + to) / 2).DistanceTo(new Point3d((a.X + b.X) / 2, (a.Y + b.Y) / 2, (a.Z + b.Z) / 2));
        }
    }

    public class PolylineCurve : Curve
    {
        readonly Point3d[] points;

        public PolylineCurve(IEnumerable<Point3d> points) : base(null) { this.points = points.ToArray(); }

        public int PointCount => points.Length;
        internal override IEnumerable<Point3d> Hull => points;
        public Point3d Point(int index) => points[index];
    }
}

namespace Rhino.Collections
{
    public class Point3dList
    {
        internal Geometry.Point3d[] Corners;

        public Geometry.Point3d[] ToArray() => Corners.ToArray();
    }
}
