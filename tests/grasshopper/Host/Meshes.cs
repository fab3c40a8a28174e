using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using Rhino.Geometry.Collections;

namespace Rhino.Geometry
{
    public class MeshingParameters
    {
        public double Tolerance { get; set; }
        public bool JaggedSeams { get; set; }
        public bool SimplePlanes { get; set; }
    }

    public class Mesh : GeometryBase
    {
        public MeshVertexList Vertices { get; } = new MeshVertexList();
        public MeshFaceList Faces { get; } = new MeshFaceList();
        public MeshVertexNormalList Normals { get; } = new MeshVertexNormalList();
        public MeshVertexColorList VertexColors { get; } = new MeshVertexColorList();
        internal override IEnumerable<Point3d> Hull => Vertices.Points;

        /// <summary>Each face's net of control points, which is the face itself where that is flat and untrimmed.</summary>
        public static Mesh[] CreateFromBrep(Brep brep, MeshingParameters meshingParameters) =>
            brep.Faces.Select(face => face.ToNurbsSurface().Net()).ToArray();

        public void Append(Mesh other)
        {
            Faces.Corners.AddRange(other.Faces.Corners.Select(corner => corner + Vertices.Count).ToList());
            Vertices.AddVertices(other.Vertices.Points);
        }

        public Mesh DuplicateMesh()
        {
            var copy = new Mesh();
            copy.Append(this);
            return copy;
        }
    }
}

namespace Rhino.Geometry.Collections
{
    public class MeshVertexList
    {
        internal readonly List<Point3d> Points = new List<Point3d>();

        internal MeshVertexList() { }

        public bool UseDoublePrecisionVertices { get; set; }
        public int Count => Points.Count;
        public void AddVertices(IEnumerable<Point3d> vertices) => Points.AddRange(vertices);
        public Point3d[] ToPoint3dArray() => Points.ToArray();
    }

    public class MeshFaceList
    {
        internal readonly List<int> Corners = new List<int>();

        internal MeshFaceList() { }

        public int Count => Corners.Count / 3;
        public int[] ToIntArray(bool asTriangles) => Corners.ToArray();

        public int AddFace(int a, int b, int c)
        {
            Corners.AddRange(new[] { a, b, c });
            return Count - 1;
        }
    }

    public class MeshVertexNormalList
    {
        internal MeshVertexNormalList() { }

        public bool ComputeNormals() => true;
    }

    public class MeshVertexColorList
    {
        internal Color[] Colours = new Color[0];

        internal MeshVertexColorList() { }

        public bool SetColors(Color[] colors) => (Colours = colors) != null;
    }
}
