using System;

namespace Dauber.Components
{
    public sealed class PrintWrap : ComponentWithSettings
    {
        public PrintWrap() : base(Ribbon.Mandrel, "Print Wrap", "Print", "838740c1-fa80-46da-8071-b33910c15d7d",
            "Stacks layers of a wrap along the normals, holding the stand-off and the speed over the surface.",
            "ink M1 16 L23 16; grey fill O12 16 8.5 6; clay M6 20 L8 11 M10 22 L12 10 M15 21 L16 13; ink fill M8 1 L16 1 L13 9 L11 9 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var wrap = ports.In(Kind.Value<Wrap>(), "Wrap", "Strokes on a mandrel.");
            var ink = ports.Settings<InkSettings>("layers", "layer_height", "bead_width", "speed", "nozzle_bore", "pot_life");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The toolpath, for a rotary machine.");
            return run => toolpath[run] = wrap[run].Print(ink[run], run.Context);
        }
    }
}
