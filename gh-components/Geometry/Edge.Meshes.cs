using System;
using System.Drawing;
using System.Linq;
using System.Runtime.CompilerServices;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Types;
using Rhino.Geometry;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Dauber.Components
{
    /// <summary>A mesh with a colour for each vertex.</summary>
    sealed class ColouredMesh
    {
        internal ColouredMesh(Mesh mesh, Color[] colours)
        {
            Mesh = mesh;
            Colours = colours;
        }

        internal Mesh Mesh { get; }

        internal Color[] Colours { get; }
    }

    partial class Edge
    {
        const double LeastMeshTolerance = 0.02, MeshTolerancePerSize = 2e-5;

        /// <summary>The mesh of each item on a wire, with the scale that it was made at.</summary>
        static readonly ConditionalWeakTable<IGH_Goo, Tuple<double, Mesh>> Meshed = new ConditionalWeakTable<IGH_Goo, Tuple<double, Mesh>>();

        /// <summary>The mesh of what a wire brings. It is kept, with its spatial index, until that changes.</summary>
        internal Mesh ToMesh(IGH_Goo goo)
        {
            if (Meshed.TryGetValue(goo, out var known) && known.Item1 == Millimetres)
                return known.Item2;
            Mesh mesh = null;
            // On a ledger of its own, so that it outlives this solution. The collector frees it after the item.
            new Ledger().Record(() => mesh = ToMesh(GH_Convert.ToGeometryBase(goo)));
            Meshed.Remove(goo);
            Meshed.Add(goo, Tuple.Create(Millimetres, mesh));
            return mesh;
        }

        /// <summary>A Mesh as it is, or a Brep, Surface or SubD as Rhino meshes it.</summary>
        internal Mesh ToMesh(GeometryBase geometry)
        {
            RhinoMesh mesh = geometry as RhinoMesh ?? Facets(BrepOf(geometry));
            return Mesh.Create(Array.ConvertAll(mesh.Vertices.ToPoint3dArray(), FromRhino), mesh.Faces.ToIntArray(true));
        }

        internal RhinoMesh ToRhino(Mesh mesh)
        {
            var result = new RhinoMesh();
            result.Vertices.UseDoublePrecisionVertices = true;
            result.Vertices.AddVertices(mesh.Vertices().Select(ToRhino));
            int[] corners = mesh.Triangles();
            for (int first = 0; first < corners.Length; first += 3)
                result.Faces.AddFace(corners[first], corners[first + 1], corners[first + 2]);
            result.Normals.ComputeNormals();
            return result;
        }

        internal RhinoMesh ToRhino(ColouredMesh coloured)
        {
            RhinoMesh mesh = ToRhino(coloured.Mesh);
            mesh.VertexColors.SetColors(coloured.Colours);
            return mesh;
        }

        /// <summary>Whether it can be taken as a mesh or a surface.</summary>
        internal static bool IsSheet(GeometryBase geometry) =>
            geometry is RhinoMesh || geometry is Brep || geometry is Rhino.Geometry.Surface || geometry is SubD;

        static Brep BrepOf(GeometryBase geometry) =>
            geometry as Brep ?? (geometry as Rhino.Geometry.Surface)?.ToBrep() ?? (geometry as SubD)?.ToBrep(options: null)
            ?? throw new ArgumentException("it must be a Mesh, Surface, Brep or SubD.");

        RhinoMesh Facets(Brep brep)
        {
            var fineness = new MeshingParameters
            {
                Tolerance = ToleranceFor(brep, LeastMeshTolerance, MeshTolerancePerSize),
                JaggedSeams = false,
                SimplePlanes = true,
            };
            var whole = new RhinoMesh();
            whole.Vertices.UseDoublePrecisionVertices = true;
            foreach (RhinoMesh face in RhinoMesh.CreateFromBrep(brep, fineness) ?? throw new ArgumentException("Rhino cannot mesh it: check it with SelBadObjects."))
                whole.Append(face);
            return whole;
        }
    }
}
