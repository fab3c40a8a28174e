using System;

namespace Dauber.Components
{
    public sealed class PredictSheet : ComponentWithSettings
    {
        public PredictSheet() : base(Ribbon.Shell, "Predict Sheet", "Sheet", "43ed7ae8-11ec-4fe7-9f6b-f6d291faa441",
            "Predicts the sheet's shape between the pins, and can solve for the pin heights that bring it closest.",
            "ink M4 22 L4 13 M12 22 L12 8 M20 22 L20 13; grey bold M1 12 L4 12 Q9 13 12 7 Q15 13 20 12 L23 12; blue thin M1 13 Q12 -1 23 13") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var sheet = ports.Settings<SheetSettings>("optimise_pins", "sheet_load", "sheet_rigidity", "max_deviation");
            var built = new AsBuiltPorts(ports);
            return run => built[run] = mould[run].PredictSheet(sheet[run], run.Context);
        }
    }
}
