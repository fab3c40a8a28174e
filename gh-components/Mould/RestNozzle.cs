using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class RestNozzle : ComponentWithSettings
    {
        public RestNozzle() : base(Ribbon.Mould, "Rest Nozzle", "Rest", "1a9894fb-9a2a-4b77-bf6a-ab5b3add3fa1",
            "Lowers the nozzle over each point until its face touches the mould, for paths of your own making.",
            "grey fill M1 23 L23 12 L23 23 Z; ink fill M7 5 L17 5 L17 15 L7 15 Z; red fill O17 15 2 2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "The panel on its bed.");
            var places = ports.InList(Kind.Point, "Points", "Places over the bed; their height does not count.");
            var headings = ports.InList(Kind.Number("°"), "Headings", "How a rectangular nozzle is turned at each.").Optional(new double[0]);
            var nozzle = ports.Settings<PathSettings>("nozzle", "nozzle_diameter", "nozzle_width", "nozzle_length");
            var tips = ports.OutList(Kind.Point, "Tips", "The middle of the face at rest, for each point that has the mould under it.");
            var touches = ports.OutList(Kind.Switch, "Touches", "Whether each point has the mould under the face.");
            return run =>
            {
                double[] heights = mould[run].RestNozzle(places[run], headings[run], nozzle[run], run.Context);
                tips[run] = places[run].Zip(heights, (place, z) => new Xyz(place.X, place.Y, z)).Where(tip => !double.IsNaN(tip.Z));
                touches[run] = heights.Select(z => !double.IsNaN(z));
            };
        }
    }
}
