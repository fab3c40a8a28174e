using System.Linq;
using Rhino.Geometry;

namespace Dauber.Components
{
    partial class Edge
    {
        /// <summary>A 4×4 matrix row by row, which moves by millimetres.</summary>
        internal double[] FromRhino(Transform transform) =>
            Enumerable.Range(0, 16).Select(cell => transform[cell / 4, cell % 4] * (cell % 4 == 3 && cell < 12 ? Millimetres : 1)).ToArray();
    }
}
