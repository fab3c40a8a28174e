using System.Collections.Generic;
using System.Linq;

namespace Dauber.Components
{
    /// <summary>The outputs that tell how a mould's pins are set.</summary>
    sealed class PinPorts
    {
        readonly Output<IEnumerable<Xyz>> pins;
        readonly Output<IEnumerable<double>> heights;
        readonly Output<string> table;

        internal PinPorts(Ports ports)
        {
            pins = ports.OutList(Kind.Point, "Pins", "The top of every pin, row by row from the bed's origin.");
            heights = ports.OutList(Kind.Number("mm"), "Heights", "The height to set each pin to.");
            table = ports.Out(Kind.Text, "Table", "The heights as the bed is seen from above, for the workshop.");
        }

        internal Mould this[Run run]
        {
            set
            {
                Xyz[] tips = value.Pins();
                pins[run] = tips;
                heights[run] = tips.Select(tip => tip.Z);
                table[run] = value.PinTable;
            }
        }
    }
}
