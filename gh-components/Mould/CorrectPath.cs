using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class CorrectPath : ComponentWithSettings
    {
        public CorrectPath() : base(Ribbon.Mould, "Correct Path", "Correct", "2eb2fe8f-3212-4134-913d-6d5e96323c84",
            "Lifts the nozzle to its stand-off along every move, stacks the layers, and checks that they print and make the part.",
            "grey fill M1 23 L23 12 L23 23 Z; clay bold M2 19 L11 14.5; ink fill M7 1 L17 1 L17 9 L7 9 Z; blue M17 10 L17 14") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var curves = ports.InCurves("Curves", "The first layer, from Panel Pattern or Carry Curves. Left empty, the perimeter. A pattern brings the Bead Width that it was drawn for.").Optional();
            var path = ports.Settings<PathSettings>(
                "layers", "layer_height", "bead_width", "standoff", "speed", "seam", "nozzle", "nozzle_diameter", "nozzle_width", "nozzle_length", "max_slope");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "All the layers, for any machine.");
            return run =>
            {
                if (!path.IsGiven(run, "bead_width") && curves.IsGiven(run))
                    path[run].BeadWidth = curves[run].Labels().Distinct().Select(WidthIn).FirstOrDefault(width => width != null) ?? path[run].BeadWidth;
                var perimeter = new PatternSettings { BeadWidth = path[run].BeadWidth, Tolerance = path[run].Tolerance };
                Curves first = curves[run] ?? mould[run].Draw(perimeter, run.Context).Curves;
                toolpath[run] = mould[run].CorrectPath(first, path[run], run.Context);
            };
        }

        /// <summary>A pattern's label has its settings, but a script may give curves any text.</summary>
        static double? WidthIn(string label)
        {
            try { return Json.ReadObject(label).TryGetValue("bead_width", out object width) ? width as double? : null; }
            catch (ArgumentException) { return null; }
        }
    }
}
