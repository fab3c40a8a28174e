using System;
using System.IO;
using System.Linq;
using Grasshopper.Kernel;
using Rhino;
using Rhino.Geometry;

namespace Dauber.Components
{
    /// <summary>Where Rhino's geometry, in the document's units, meets Dauber's, in millimetres.</summary>
    sealed partial class Edge
    {
        // The document's own tolerance does not serve: in a template in metres it is a whole millimetre.
        const double LeastCurveTolerance = 0.005, CurveTolerancePerSize = 5e-6;
        const double MostTurnRadians = 0.2;
        const string LabelKey = "Dauber";

        readonly string definition;

        internal Edge(GH_Document document)
        {
            UnitSystem units = RhinoDoc.ActiveDoc?.ModelUnitSystem ?? UnitSystem.Millimeters;
            double scale = RhinoMath.UnitScale(units, UnitSystem.Millimeters);
            Millimetres = scale > 0 ? scale : 1;
            definition = document?.FilePath;
        }

        /// <summary>How many make one of the document's units. A document without units counts as millimetres.</summary>
        internal double Millimetres { get; }

        internal static Xyz Direction(Vector3d vector) => new Xyz(vector.X, vector.Y, vector.Z);

        internal static Vector3d Direction(Xyz vector) => new Vector3d(vector.X, vector.Y, vector.Z);

        internal string FullPath(string given)
        {
            // Windows puts quotes round a path that is copied.
            string path = given.Trim().Trim('"');
            if (path == "")
                throw new ArgumentException("the path is empty.");
            if (Path.IsPathRooted(path))
                return path;
            if (string.IsNullOrEmpty(definition))
                throw new ArgumentException($"{path} is a relative path: save the definition first, or give a full path.");
            return Path.GetFullPath(Path.Combine(Path.GetDirectoryName(definition), path));
        }

        internal Xyz FromRhino(Point3d point) => new Xyz(point.X * Millimetres, point.Y * Millimetres, point.Z * Millimetres);

        internal Point3d ToRhino(Xyz point) => new Point3d(point.X / Millimetres, point.Y / Millimetres, point.Z / Millimetres);

        internal Xyz[] FromRhino(Curve curve)
        {
            if (curve == null)
                throw new ArgumentException("a curve is invalid, or was deleted from the document.");
            double tolerance = ToleranceFor(curve, LeastCurveTolerance, CurveTolerancePerSize);
            return Array.ConvertAll(PointsOf(curve, tolerance), FromRhino);
        }

        internal Curve ToRhino(Xyz[] points) => new PolylineCurve(points.Select(ToRhino));

        /// <summary>The curves, each with the label that it carries.</summary>
        internal Curves FromRhino(Curve[] curves)
        {
            Curves plain = Curves.Through(Array.ConvertAll(curves, FromRhino));
            string[] labels = Array.ConvertAll(curves, curve => curve.GetUserString(LabelKey) ?? "");
            if (labels.All(label => label == ""))
                return plain;
            using (plain)
                return labels.All(label => label == labels[0])
                    ? plain.WithLabel(labels[0])
                    : plain.WithLabels(string.Join("\n", labels.Select(label => label.Replace('\n', ' '))));
        }

        /// <summary>A label stays with a curve as a user string, on wires, in copies and in files.</summary>
        internal Curve[] ToRhino(Xyz[][] curves, string[] labels)
        {
            Curve[] drawn = Array.ConvertAll(curves, ToRhino);
            for (int place = 0; place < labels.Length; place++)
                if (labels[place] != "")
                    drawn[place].SetUserString(LabelKey, labels[place]);
            return drawn;
        }

        internal double[] FromRhino(Plane plane)
        {
            Vector3d x = plane.XAxis, y = plane.YAxis, z = plane.ZAxis;
            Xyz origin = FromRhino(plane.Origin);
            return new[] { x.X, y.X, z.X, origin.X, x.Y, y.Y, z.Y, origin.Y, x.Z, y.Z, z.Z, origin.Z, 0, 0, 0, 1 };
        }

        internal Plane ToPlane(double[] pose)
        {
            Func<int, Xyz> column = index => new Xyz(pose[index], pose[4 + index], pose[8 + index]);
            return new Plane(ToRhino(column(3)), Direction(column(0)), Direction(column(1)));
        }

        internal Transform ToTransform(double[] pose)
        {
            Transform transform = Transform.Identity;
            for (int row = 0; row < 3; row++)
                for (int column = 0; column < 4; column++)
                    transform[row, column] = pose[4 * row + column] / (column == 3 ? Millimetres : 1);
            return transform;
        }

        /// <summary>In the document's units: at least so many millimetres, and more for something large.</summary>
        double ToleranceFor(GeometryBase geometry, double least, double perSize) =>
            Math.Max(least / Millimetres, perSize * geometry.GetBoundingBox(false).Diagonal.Length);

        static Point3d[] PointsOf(Curve curve, double tolerance)
        {
            if (curve.TryGetPolyline(out Polyline corners))
                return corners.ToArray();
            PolylineCurve chords = curve.ToPolyline(tolerance, MostTurnRadians, 0, 0)
                ?? throw new ArgumentException("Rhino cannot divide a curve: check it with SelBadObjects.");
            return Enumerable.Range(0, chords.PointCount).Select(chords.Point).ToArray();
        }
    }
}
