using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Types;
using Rhino;
using Rhino.DocObjects;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Components
{
    /// <summary>What a value shows in the viewport and gives when it is baked. It is drawn in millimetres.</summary>
    sealed class Sketch
    {
        static readonly Color Faint = Color.FromArgb(150, 150, 150);

        readonly Edge edge;
        readonly List<RhinoMesh> meshes = new List<RhinoMesh>();
        readonly List<Point3d[]> lines = new List<Point3d[]>(), guides = new List<Point3d[]>();

        internal Sketch(Edge edge)
        {
            this.edge = edge;
        }

        /// <summary>The size of the unit that it was converted to.</summary>
        internal double Millimetres => edge.Millimetres;

        internal BoundingBox Bounds { get; private set; } = BoundingBox.Empty;

        internal void Add(Mesh mesh)
        {
            meshes.Add(edge.ToRhino(mesh));
            Bounds = BoundingBox.Union(Bounds, meshes[meshes.Count - 1].GetBoundingBox(false));
        }

        internal void Add(Curves curves) => Array.ForEach(curves.ToArrays(), points => Keep(lines, points));

        internal void AddLine(params Xyz[] points) => Keep(lines, points);

        /// <summary>Curves that are shown in grey and not baked, such as travel.</summary>
        internal void AddGuides(Curves curves) => Array.ForEach(curves.ToArrays(), points => Keep(guides, points));

        internal void DrawWires(GH_PreviewWireArgs args)
        {
            guides.ForEach(points => args.Pipeline.DrawPolyline(points, Faint, 1));
            lines.ForEach(points => args.Pipeline.DrawPolyline(points, args.Color, args.Thickness));
        }

        internal void DrawMeshes(GH_PreviewMeshArgs args) => meshes.ForEach(mesh => args.Pipeline.DrawMeshShaded(mesh, args.Material));

        internal Guid[] Bake(RhinoDoc doc, ObjectAttributes given)
        {
            ObjectAttributes attributes = given ?? doc.CreateDefaultAttributes();
            return meshes.Select(mesh => doc.Objects.AddMesh(mesh, attributes))
                .Concat(lines.Select(points => doc.Objects.AddCurve(new PolylineCurve(points), attributes))).ToArray();
        }

        /// <summary>Its mesh, if it has exactly one.</summary>
        internal GH_Mesh AsMesh() => meshes.Count == 1 ? new GH_Mesh(meshes[0].DuplicateMesh()) : null;

        /// <summary>Its curve, if it has exactly one.</summary>
        internal GH_Curve AsCurve() => lines.Count == 1 ? new GH_Curve(new PolylineCurve(lines[0])) : null;

        void Keep(List<Point3d[]> list, Xyz[] points)
        {
            list.Add(Array.ConvertAll(points, edge.ToRhino));
            Bounds = BoundingBox.Union(Bounds, new BoundingBox(list[list.Count - 1]));
        }
    }
}
