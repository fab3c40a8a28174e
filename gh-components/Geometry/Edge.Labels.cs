using System.Linq;
using Rhino.Geometry;

namespace Dauber.Components
{
    partial class Edge
    {
        /// <summary>As <see cref="FromRhino(Curve[])"/>, but curves of several origins keep what <see cref="Labels.Merged"/> says of them.</summary>
        internal Curves FromRhinoMixed(Curve[] curves)
        {
            Curves read = FromRhino(curves);
            string merged = read.Label == "" ? Labels.Merged(curves.Select(curve => curve.GetUserString(LabelKey) ?? "")) : "";
            return merged == "" ? read : read.WithLabel(merged);
        }
    }
}
