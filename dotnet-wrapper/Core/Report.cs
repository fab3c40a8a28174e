using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber
{
    partial class Report
    {
        /// <summary>Every finding, in the order in which they were first made.</summary>
        public IReadOnlyList<Finding> Findings => Enumerable.Range(0, FindingCount).Select(Finding).ToList();

        /// <summary>Every figure, in the order in which they were first set.</summary>
        public IReadOnlyList<Figure> Figures => Enumerable.Range(0, FigureCount).Select(Figure).ToList();

        internal override long Weight(long heaviestInput) => 0;
    }

    partial class Finding
    {
        /// <summary>The message, with the code and how often it was found.</summary>
        public override string ToString() => Count > 1 ? $"{Message} [{Code}, {Count} times]" : $"{Message} [{Code}]";
    }

    partial class Figure
    {
        /// <summary><c>length = 12.5 mm</c>, in any culture.</summary>
        public override string ToString() => FormattableString.Invariant($"{Name} = {Value:0.######} {Unit}").TrimEnd();
    }
}
