using System;

namespace Dauber.Components
{
    public sealed class CellsParam : Param<Cells>
    {
        public CellsParam() : base(Ribbon.Lattice, "Cells", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86102",
            "A volume in cells, each with its density, stood on Z = 0.", "grey M6 6 L18 6 L18 18 L6 18 Z M12 6 L12 18 M6 12 L18 12") { }

        internal override FormattableString Describe(Cells cells) =>
            $"{cells.List(CellKind.Filled).Centres.Length} filled cells of {cells.Size.X:0.#} × {cells.Size.Z:0.#} mm";

        internal override void Draw(Cells cells, Sketch sketch) => sketch.Add(cells.Mesh(CellKind.Filled, 1));
    }
}
