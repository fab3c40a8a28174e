using System;

namespace Dauber.Components
{
    public sealed class OrientOnPinBed : ComponentWithSettings
    {
        public OrientOnPinBed() : base(Ribbon.Mould, "Orient on Pin Bed", "Pin Bed", "3c2d38e0-711c-4e1d-9614-d8f4681c1ad7",
            "Lays a surface as flat as it can lie on the pin bed, and finds the height of every pin.",
            "ink M3 21 L3 13 M9 21 L9 8 M15 21 L15 8 M21 21 L21 13; ink bold M1 22 L23 22; grey bold M1 13 Q12 -1 23 13") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var surface = ports.In(Kind.Value<Surface>(), "Surface", "The panel. The side of its normals is printed on; of a closed solid, its top.");
            var bed = ports.Settings<BedSettings>("orient", "flip", "bed_length", "bed_width", "pin_pitch", "pin_travel");
            var mould = ports.Out(Kind.Value<Mould>(), "Mould", "The panel on the bed.");
            var pins = new PinPorts(ports);
            var transform = ports.Out(Kind.Transform, "Transform", "What carries the surface onto the bed.");
            return run =>
            {
                Mould laid = surface[run].OrientOnPinBed(bed[run], run.Context);
                mould[run] = laid;
                pins[run] = laid;
                transform[run] = laid.Pose();
            };
        }
    }
}
