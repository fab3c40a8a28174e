using System.Collections.Generic;

namespace Dauber.Components
{
    /// <summary>The outputs that tell of a mould's real surface, predicted or scanned.</summary>
    sealed class AsBuiltPorts
    {
        readonly Output<Mould> mould;
        readonly Output<IEnumerable<Xyz>> places;
        readonly Output<IEnumerable<double>> deviations, pinMoves;
        readonly Output<string> map;

        internal AsBuiltPorts(Ports ports)
        {
            mould = ports.Out(Kind.Value<Mould>(), "Mould", "The mould with its real surface, for Correct Path to follow.");
            places = ports.OutList(Kind.Point, "Places", "Where on the design the deviation is known.");
            deviations = ports.OutList(Kind.Number("mm"), "Deviations", "How far the real surface is above the design at each place.");
            pinMoves = ports.OutList(Kind.Number("mm"), "Pin Moves", "How far to raise each of the design's pins.");
            map = ports.Out(Kind.Text, "Map", "The deviations and the pins' moves, as SVG.");
        }

        internal AsBuilt this[Run run]
        {
            set
            {
                mould[run] = value.Mould;
                places[run] = value.Places();
                deviations[run] = value.Deviations();
                pinMoves[run] = value.PinMoves();
                map[run] = value.DeviationMap;
                run.Show(value.Report);
            }
        }
    }
}
