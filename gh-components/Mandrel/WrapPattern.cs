using System;

namespace Dauber.Components
{
    public sealed class WrapPattern : ComponentWithSettings
    {
        public WrapPattern() : base(Ribbon.Mandrel, "Wrap Pattern", "Pattern", "8273508c-ad61-4931-8b35-c81179d5a931",
            "Lays a seamless pattern of geodesics on the printable bands of a mandrel, in the fewest strokes.",
            "ink M1 12 L23 12; grey fill O12 12 9.5 7.5; clay M4 12 L9 5 L19 17 M4 12 L9 19 L19 7 M15 5 L20 12 L15 19 L6 7 M15 5 L6 17") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var mandrel = ports.In(Kind.Value<Mandrel>(), "Mandrel", "The body.");
            var tile = ports.InCurves("Tile", "One cell of your own pattern, drawn in the XY plane with X round the body.").Optional();
            var tiling = ports.Settings<TilingSettings>("pattern", "pitch", "starts", "hand", "cell_size");
            var reach = ports.Settings<ReachSettings>("standoff", "nozzle_diameter", "max_slope");
            var wrap = ports.Out(Kind.Value<Wrap>(), "Wrap", "The pattern, ready to print.");
            var strokes = ports.OutCurves("Strokes", "The lines that are printed without closing the valve, in order.");
            var frames = ports.OutList(Kind.Point, "Frames", "The pattern's nodes.");
            var normals = ports.OutList(Kind.Vector, "Normals", "The body's normal at each node.");
            return run =>
            {
                Wrap laid = mandrel[run].WrapPattern(tile[run], tiling[run], reach[run], run.Context);
                wrap[run] = laid;
                strokes[run] = laid.Strokes;
                WrapFrames nodes = laid.Frames();
                frames[run] = nodes.Points;
                normals[run] = nodes.Normals;
            };
        }
    }
}
