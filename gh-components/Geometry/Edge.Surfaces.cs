using System;
using System.Linq;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Components
{
    partial class Edge
    {
        /// <summary>How closely a trim is followed, as a share of its size in the face's parameters.</summary>
        const double TrimTolerance = 5e-6;

        /// <summary>One face exactly, with its trims. Anything of several faces as a mesh.</summary>
        internal Surface ToSurface(GeometryBase geometry)
        {
            Brep brep = geometry is RhinoMesh ? null : BrepOf(geometry);
            if (brep?.Faces.Count != 1)
                return Surface.FromMesh(ToMesh(brep ?? geometry));
            BrepFace face = brep.Faces[0];
            Surface whole = ToSurface(face.ToNurbsSurface(), face.OrientationIsReversed);
            return face.IsSurface ? whole : whole.Trimmed(Curves.Through(face.Loops.Select(loop => Ring(face, loop)).ToArray()));
        }

        /// <param name="swapped">Whether u and v change places, which turns the normal over.</param>
        Surface ToSurface(NurbsSurface nurbs, bool swapped)
        {
            int[] degrees = { nurbs.Degree(0), nurbs.Degree(1) }, counts = { nurbs.Points.CountU, nurbs.Points.CountV };
            double[][] knots = { nurbs.KnotsU.ToArray(), nurbs.KnotsV.ToArray() };
            int u = swapped ? 1 : 0, v = 1 - u;
            ControlPoint[] net = Enumerable.Range(0, counts[u])
                .SelectMany(row => Enumerable.Range(0, counts[v]), (row, column) =>
                    swapped ? nurbs.Points.GetControlPoint(column, row) : nurbs.Points.GetControlPoint(row, column))
                .ToArray();
            return Surface.FromNurbs(new[] { degrees[u], degrees[v], counts[u], counts[v] }, knots[u], knots[v],
                Array.ConvertAll(net, control => FromRhino(control.Location)), Array.ConvertAll(net, control => control.Weight));
        }

        static Xyz[] Ring(BrepFace face, BrepLoop loop)
        {
            Curve trim = loop.To2dCurve() ?? throw new ArgumentException("Rhino cannot give its trims: check it with SelBadObjects.");
            Vector3d size = trim.GetBoundingBox(false).Diagonal;
            Point3d[] points = PointsOf(trim, TrimTolerance * Math.Min(size.X, size.Y));
            points[points.Length - 1] = points[0];
            return Array.ConvertAll(points, point =>
            {
                // A surface of revolution has other parameters than its NURBS form.
                bool mapped = face.GetNurbsFormParameterFromSurfaceParameter(point.X, point.Y, out double u, out double v);
                Xyz pair = mapped ? new Xyz(u, v, 0) : new Xyz(point.X, point.Y, 0);
                return face.OrientationIsReversed ? new Xyz(pair.Y, pair.X, 0) : pair;
            });
        }
    }
}
