using System;

namespace Dauber.Components
{
    public sealed class DivideIntoCells : ComponentWithSettings
    {
        public DivideIntoCells() : base(Ribbon.Lattice, "Divide into Cells", "Cells", "3159075f-ab35-45eb-b0ce-fcf74ea910fd",
            "Divides a volume into cells that the nozzle can plunge into, stands them on Z = 0, and adds support and bridges.",
            "grey fill M2 3 L22 3 L22 10 L9 10 L9 22 L2 22 Z; ink thin M2 10 L9 10 L9 3 M15.5 3 L15.5 10 M2 16 L9 16; blue thin M15.5 10 L15.5 22 L22 22 L22 10 M15.5 16 L22 16") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var volume = ports.In(Kind.Value<Volume>(), "Volume", "The solid to fill.");
            var shape = ports.Settings<CellSettings>("cell_size", "cell_height", "overhang");
            var extruder = ports.Settings<ExtruderSettings>("strand_diameter", "plunge_depth", "taper", "node_diameter");
            var cells = ports.Out(Kind.Value<Cells>(), "Cells", "The cells, at the least density.");
            var support = ports.Out(Kind.Mesh, "Support", "The cells of support and of bridges, if there are any.");
            var centres = ports.OutList(Kind.Point, "Centres", "The middle of each filled cell, in the order that a field takes.");
            var bed = ports.Out(Kind.Number("mm"), "Bed", "The height in the volume that now stands on Z = 0.");
            return run =>
            {
                Cells divided = volume[run].Divide(shape[run], extruder[run], run.Context);
                cells[run] = divided;
                support[run] = divided.Mesh(CellKind.Support, 1);
                centres[run] = divided.List(CellKind.Filled).Centres;
                bed[run] = divided.Bed;
            };
        }
    }
}
