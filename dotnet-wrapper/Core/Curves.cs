using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber
{
    partial class Curves
    {
        /// <summary>Curves through these points. One that ends where it starts is closed.</summary>
        public static Curves Through(params Xyz[][] polylines) =>
            Create(polylines.SelectMany(points => points).ToArray(), Array.ConvertAll(polylines, points => points.Length));

        /// <summary>The points of each curve. A closed one ends with its first again.</summary>
        public Xyz[][] ToArrays()
        {
            CurvePoints flat = Points();
            var rest = new Queue<Xyz>(flat.Points);
            return Array.ConvertAll(flat.Lengths, length => Array.ConvertAll(new Xyz[length], _ => rest.Dequeue()));
        }

        internal override Recipe Copy()
        {
            CurvePoints flat = Points();
            string[] labels = Labels();
            if (labels.All(label => label == ""))
                return Recipe.Of(nameof(Api.dauber_curves_new), new object[] { flat.Points, flat.Lengths });
            using (Curves plain = WithLabel(""))
                return Label != ""
                    ? Recipe.Of(nameof(Api.dauber_curves_with_label), new object[] { plain, Label })
                    : Recipe.Of(nameof(Api.dauber_curves_with_labels), new object[] { plain, string.Join("\n", labels) });
        }
    }
}
