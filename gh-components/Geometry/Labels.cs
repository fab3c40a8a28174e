using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber.Components
{
    /// <summary>What curves say in their labels of the bead and the mould that they were drawn for.</summary>
    static class Labels
    {
        const string Width = "bead_width", Stamp = "drawn_on", Count = "moulds";

        internal static double? BeadWidth(Curves curves) => Value(curves.Label, Width) as double?;

        /// <summary>How many moulds they were drawn for, if that is more than one.</summary>
        internal static double? Moulds(Curves curves) => Value(curves.Label, Count) as double?;

        /// <summary>One label for curves whose labels differ; empty if none was drawn for a mould.</summary>
        internal static string Merged(IEnumerable<string> labels)
        {
            List<string> distinct = labels.Distinct().ToList();
            Func<string, List<object>> all = key => distinct.Select(label => Value(label, key)).Where(value => value != null)
                .GroupBy(Json.Write).Select(same => same.First()).ToList();
            List<object> stamps = all(Stamp), widths = all(Width);
            return stamps.Count == 0 ? "" : Json.Write(new Dictionary<string, object>
            {
                [Stamp] = stamps[0],
                [Count] = stamps.Count > 1 ? (object)stamps.Count : null,
                [Width] = widths.Count == 1 ? widths[0] : null,
            });
        }

        // A script may give curves any text as their label.
        static object Value(string label, string key)
        {
            try { return Presets.IsOne(label) && Json.ReadObject(label).TryGetValue(key, out object value) ? value : null; }
            catch (ArgumentException) { return null; }
        }
    }
}
