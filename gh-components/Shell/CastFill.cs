using System;

namespace Dauber.Components
{
    public sealed class CastFill : ComponentWithSettings
    {
        public CastFill() : base(Ribbon.Shell, "Cast Fill", "Cast", "de05465f-00e2-472f-af2f-24e33b527ab0",
            "Measures the concrete that is cast inside a printed wall, and finds where it would run over.",
            "grey fill M1 19 L23 19 L23 23 L1 23 Z; blue fill M6 11 L18 11 L18 18 L6 18 Z; clay bold M4 17 L4 8 M20 17 L20 8; blue M12 1 L12 9") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var wall = ports.In(Kind.Value<Toolpath>(), "Toolpath", "The wall, and any ribs.");
            var cast = ports.Settings<CastSettings>("cast_depth", "cast_yield_stress");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The same path, with the fill in its report.");
            var volume = ports.Out(Kind.Number("litres"), "Volume", "How much is cast.");
            return run =>
            {
                Toolpath filled = mould[run].CastFill(wall[run], cast[run], run.Context);
                toolpath[run] = filled;
                volume[run] = (double)filled.Report.Value("cast_volume") / 1e6;
            };
        }
    }
}
