using System;
using System.Collections.Generic;
using System.Linq;
using Dauber.Components;
using Rhino.Geometry;

namespace Dauber.Scripting
{
    /// <summary>
    /// For scripts: Dauber's values as Rhino's geometry, in the active document's units. These are the
    /// conversions that the components' outputs make.
    /// </summary>
    public static class ToRhino
    {
        /// <summary>A mesh with its normals. For a surface, give it that surface's <c>Tessellate</c>.</summary>
        public static Rhino.Geometry.Mesh Mesh(Mesh mesh) => new Edge(null).ToRhino(mesh ?? throw new ArgumentNullException(nameof(mesh)));

        /// <summary>Polylines, which each keep their label as a user string.</summary>
        public static Curve[] Curves(Curves curves) =>
            new Edge(null).ToRhino((curves ?? throw new ArgumentNullException(nameof(curves))).ToArrays(), curves.Labels());

        /// <summary>A point that is in millimetres.</summary>
        public static Point3d Point(Xyz point) => new Edge(null).ToRhino(point);

        /// <summary>Points that are in millimetres.</summary>
        public static Point3d[] Points(IEnumerable<Xyz> points)
        {
            var edge = new Edge(null);
            return (points ?? throw new ArgumentNullException(nameof(points))).Select(point => edge.ToRhino(point)).ToArray();
        }

        /// <summary>The plane that a pose, a 4×4 matrix row by row, takes the world's XY plane to.</summary>
        public static Plane Plane(double[] pose) => new Edge(null).ToPlane(Whole(pose));

        /// <summary>A pose, a 4×4 matrix row by row, as a transform.</summary>
        public static Transform Transform(double[] pose) => new Edge(null).ToTransform(Whole(pose));

        static double[] Whole(double[] pose) =>
            pose?.Length == 16 ? pose : throw new ArgumentException("a pose needs 16 numbers.", nameof(pose));
    }
}
