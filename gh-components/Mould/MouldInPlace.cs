using System;

namespace Dauber.Components
{
    public sealed class MouldInPlace : Component
    {
        public MouldInPlace() : base(Ribbon.Mould, "Mould in Place", "In Place", "8bcc705a-cc06-4fa3-aa97-62ac95027d4d",
            "Takes a surface as it stands, with no bed and no pins: a milled mould, or a scanned one.",
            "grey fill M2 21 L2 13 Q12 1 22 13 L22 21 Z; ink bold M1 22 L23 22") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var surface = ports.In(Kind.Value<Surface>(), "Surface", "The mould's top, where it is on the machine.");
            var tolerance = ports.In(Kind.Number("mm"), "Tolerance", "How far the clearance may stray.").Optional(0.1);
            var mould = ports.Out(Kind.Value<Mould>(), "Mould", "The surface, ready to print on.");
            return run => mould[run] = Mould.InPlace(surface[run], tolerance[run], run.Context);
        }
    }
}
