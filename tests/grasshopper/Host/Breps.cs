using System.Collections;
using System.Collections.Generic;
using System.Linq;
using Rhino.Geometry.Collections;

namespace Rhino.Geometry
{
    public struct ControlPoint
    {
        public Point3d Location { get; set; }
        public double Weight { get; set; }
    }

    public abstract class Surface : GeometryBase
    {
        internal override IEnumerable<Point3d> Hull => ToNurbsSurface().Points.Net.Cast<ControlPoint>().Select(it => it.Location);
        internal abstract NurbsSurface Form { get; }

        public NurbsSurface ToNurbsSurface() => Form;
        public Brep ToBrep() => new Brep(new BrepFace(Form));
        public int Degree(int direction) => direction == 0 ? Form.KnotsU.Count - Form.Points.CountU + 1 : Form.KnotsV.Count - Form.Points.CountV + 1;

        public bool GetNurbsFormParameterFromSurfaceParameter(double surfaceS, double surfaceT, out double nurbsS, out double nurbsT)
        {
            nurbsS = surfaceS;
            nurbsT = surfaceT;
            return true;
        }
    }

    public class NurbsSurface : Surface
    {
        internal NurbsSurface(ControlPoint[,] net, double[] knotsU, double[] knotsV)
        {
            Points = new NurbsSurfacePointList(net);
            KnotsU = new NurbsSurfaceKnotList(knotsU);
            KnotsV = new NurbsSurfaceKnotList(knotsV);
        }

        public NurbsSurfacePointList Points { get; }
        public NurbsSurfaceKnotList KnotsU { get; }
        public NurbsSurfaceKnotList KnotsV { get; }
        internal override NurbsSurface Form => this;

        internal Mesh Net()
        {
            var mesh = new Mesh();
            mesh.Vertices.AddVertices(Hull);
            for (int u = 1, row = Points.CountV; u < Points.CountU; u++)
                for (int far = u * row + 1; far < (u + 1) * row; far++)
                    mesh.Faces.Corners.AddRange(new[] { far - row - 1, far - 1, far, far - row - 1, far, far - row });
            return mesh;
        }
    }

    public class BrepLoop : GeometryBase
    {
        readonly Curve trim;

        internal BrepLoop(Curve trim) { this.trim = trim; }

        internal override IEnumerable<Point3d> Hull => trim.Hull;
        public Curve To2dCurve() => trim;
    }

    public class BrepFace : Surface
    {
        internal BrepFace(NurbsSurface form, params Curve[] trims)
        {
            Form = form;
            Loops = new BrepLoopList(trims.Select(trim => new BrepLoop(trim)));
        }

        public BrepLoopList Loops { get; }
        public bool IsSurface => !Loops.Any();
        public bool OrientationIsReversed { get; set; }
        internal override NurbsSurface Form { get; }
    }

    public class Brep : GeometryBase
    {
        internal Brep(params BrepFace[] faces) { Faces = new BrepFaceList(faces); }

        public BrepFaceList Faces { get; }
        internal override IEnumerable<Point3d> Hull => Faces.SelectMany(face => face.Hull);
    }

    public class SubDToBrepOptions
    {
        SubDToBrepOptions() { }
    }

    public sealed class SubD : GeometryBase
    {
        readonly Brep limit;

        internal SubD(Brep limit) { this.limit = limit; }

        internal override IEnumerable<Point3d> Hull => limit.Hull;
        public Brep ToBrep(SubDToBrepOptions options) => limit;
    }
}

namespace Rhino.Geometry.Collections
{
    public sealed class NurbsSurfacePointList
    {
        internal readonly ControlPoint[,] Net;

        internal NurbsSurfacePointList(ControlPoint[,] net) { Net = net; }

        public int CountU => Net.GetLength(0);
        public int CountV => Net.GetLength(1);
        public ControlPoint GetControlPoint(int u, int v) => Net[u, v];
    }

    public sealed class NurbsSurfaceKnotList : IEnumerable<double>
    {
        readonly List<double> knots;

        internal NurbsSurfaceKnotList(double[] knots) { this.knots = knots.ToList(); }

        public int Count => knots.Count;
        IEnumerator<double> IEnumerable<double>.GetEnumerator() => knots.GetEnumerator();
        IEnumerator IEnumerable.GetEnumerator() => knots.GetEnumerator();
    }

    public class BrepLoopList : IEnumerable<BrepLoop>
    {
        readonly List<BrepLoop> loops;

        internal BrepLoopList(IEnumerable<BrepLoop> loops) { this.loops = loops.ToList(); }

        IEnumerator<BrepLoop> IEnumerable<BrepLoop>.GetEnumerator() => loops.GetEnumerator();
        IEnumerator IEnumerable.GetEnumerator() => loops.GetEnumerator();
    }

    public class BrepFaceList : IEnumerable<BrepFace>
    {
        readonly List<BrepFace> faces;

        internal BrepFaceList(BrepFace[] faces) { this.faces = faces.ToList(); }

        public int Count => faces.Count;
        public BrepFace this[int index] => faces[index];
        IEnumerator<BrepFace> IEnumerable<BrepFace>.GetEnumerator() => faces.GetEnumerator();
        IEnumerator IEnumerable.GetEnumerator() => faces.GetEnumerator();
    }
}
