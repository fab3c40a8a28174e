using System.Linq;
using Rhino.Geometry;

namespace Dauber.Components
{
    partial class Edge
    {
        /// <summary>The curves, each with the label that it carries.</summary>
        internal Curves FromRhinoMixed(Curve[] curves) =>
            FromRhino(curves).WithLabels(string.Join("\n", curves.Select(curve => (curve.GetUserString(LabelKey) ?? "").Replace('\n', ' '))));
    }
}
