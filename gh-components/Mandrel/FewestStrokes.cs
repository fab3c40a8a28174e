using System;

namespace Dauber.Components
{
    public sealed class FewestStrokes : Component
    {
        public FewestStrokes() : base(Ribbon.Mandrel, "Fewest Strokes", "Strokes", "0a3afde5-51ce-4f06-9654-e05cd7105445",
            "Joins lines into the fewest strokes that draw each once, ordered for short travel.",
            "clay M5 21 L5 10 L12 3 L19 10 L5 10 L19 21 L19 10 L5 21 L19 21; ink fill O5 21 2.2 2.2 O19 21 2.2 2.2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var curves = ports.InCurves("Curves", "Lines that meet at their ends or at other points of theirs.");
            var tolerance = ports.In(Kind.Number("mm"), "Tolerance", "Points this close are one.").Optional(0.01);
            var strokes = ports.OutCurves("Strokes", "The strokes, in order.");
            return run => strokes[run] = curves[run].Join(tolerance[run], run.Context);
        }
    }
}
