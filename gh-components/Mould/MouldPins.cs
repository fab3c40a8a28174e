using System;

namespace Dauber.Components
{
    public sealed class MouldPins : Component
    {
        public MouldPins() : base(Ribbon.Mould, "Mould Pins", "Pins", "14517849-722b-45d8-b24d-b4696b73c1b6",
            "Gives the pins of any mould, such as each of a shell's, with the table that the workshop sets them by.",
            "ink M4 21 L4 12 M12 21 L12 5 M20 21 L20 9; ink bold M1 22 L23 22; blue fill O4 11 2.4 2.4 O12 4 2.4 2.4 O20 8 2.4 2.4") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var pins = new PinPorts(ports);
            var mesh = ports.Out(Kind.Mesh, "Mesh", "The surface that is printed on, in the bed's frame.");
            return run =>
            {
                pins[run] = mould[run];
                mesh[run] = mould[run].Mesh;
            };
        }
    }
}
