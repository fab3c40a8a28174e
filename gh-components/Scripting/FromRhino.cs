using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;
using Rhino.Geometry;

namespace Dauber.Scripting
{
    /// <summary>
    /// For scripts: Rhino's geometry, in the active document's units, as Dauber's values in millimetres.
    /// These are the conversions that the components' inputs make.
    /// </summary>
    public static class FromRhino
    {
        /// <summary>How many millimetres make one of the document's units.</summary>
        public static double Millimetres => new Edge(null).Millimetres;

        /// <summary>A Surface or a Brep of one face exactly, with its trims. A Mesh, a SubD or a Brep of several faces as a mesh.</summary>
        public static Surface Surface(object geometry) => new Edge(null).ToSurface(Sheet(geometry));

        /// <summary>A Mesh as it is, or a Brep, Surface or SubD as Rhino meshes it.</summary>
        public static Mesh Mesh(object geometry) => new Edge(null).ToMesh(Sheet(geometry));

        /// <summary>A curve or a list of curves as polylines, each with the label that it carries.</summary>
        public static Curves Curves(object curves)
        {
            // A Polyline is a list too, but of points.
            bool isList = curves is IEnumerable && GH_Convert.ToGeometryBase(curves) == null;
            IEnumerable<object> all = isList ? ((IEnumerable)curves).Cast<object>() : new[] { curves };
            return new Edge(null).FromRhino(
                all.Select((it, place) => GH_Convert.ToGeometryBase(it) as Curve ?? throw Unfit($"item {place}", it, "Curve")).ToArray());
        }

        /// <summary>A point in millimetres.</summary>
        public static Xyz Point(Point3d point) => new Edge(null).FromRhino(point);

        /// <summary>Points in millimetres.</summary>
        public static Xyz[] Points(IEnumerable<Point3d> points)
        {
            var edge = new Edge(null);
            return (points ?? throw new ArgumentNullException(nameof(points))).Select(point => edge.FromRhino(point)).ToArray();
        }

        /// <summary>A plane as a 4×4 matrix, row by row.</summary>
        public static double[] Pose(Plane plane) => new Edge(null).FromRhino(plane);

        static GeometryBase Sheet(object given)
        {
            GeometryBase geometry = GH_Convert.ToGeometryBase(given);
            return Edge.IsSheet(geometry) ? geometry : throw Unfit("the geometry", given, "Mesh, Surface, Brep or SubD");
        }

        static Exception Unfit(string what, object given, string wanted) => new ArgumentException(
            $"{what} is {(given == null ? "missing" : "a " + given.GetType().Name)}, but must be a {wanted}." +
            (given is Guid ? " Give the script's input a type hint, or look the object up in the document." : ""));
    }
}
