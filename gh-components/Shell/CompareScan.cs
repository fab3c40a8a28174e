using System;

namespace Dauber.Components
{
    public sealed class CompareScan : ComponentWithSettings
    {
        public CompareScan() : base(Ribbon.Shell, "Compare Scan", "Compare", "6beb5f98-5948-4aea-82de-bbe5d4fa3b58",
            "Aligns a scan of a mould, maps its deviation, and says which pins to move.",
            "ink M4 22 L4 16 M12 22 L12 12 M20 22 L20 16; grey bold M1 17 Q12 5 23 17; red fill O4 10 1.5 1.5 O9 6 1.5 1.5 O15 6 1.5 1.5 O20 10 1.5 1.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var scan = ports.InList(Kind.Point, "Scan", "Points of the mould's real surface.");
            var align = ports.In(Kind.Choice<Alignment>(), "Align", "How the scan is brought to the design.").Optional(Alignment.Search);
            var sheet = ports.Settings<SheetSettings>("max_deviation");
            var built = new AsBuiltPorts(ports);
            return run =>
            {
                var aligned = ScanAlignment.Create(mould[run].Mesh, scan[run], align[run], run.Context);
                built[run] = mould[run].CompareScan(aligned, sheet[run], run.Context);
            };
        }
    }
}
