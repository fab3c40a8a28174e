using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;

namespace Dauber.Tests
{
    /// <summary>Leads the wires of a picture round its boxes at right angles, so that none seems to start where it only passes.</summary>
    sealed class Router
    {
        const float Lane = 8, BoxCost = 1e5f, SharingCost = 1e3f, BendCost = 30;

        static readonly float[] Lanes = { Lane, 2 * Lane, 3 * Lane, 4 * Lane };

        readonly List<RectangleF> boxes;
        readonly List<KeyValuePair<PointF, RectangleF>> laid = new List<KeyValuePair<PointF, RectangleF>>();

        public Router(IEnumerable<RectangleF> boxes)
        {
            this.boxes = boxes.Select(box => RectangleF.Inflate(box, -1, 0)).ToList();
        }

        /// <summary>The corners of a wire that leaves to the right and arrives from the left. Wires from one start may run together.</summary>
        public PointF[] Route(PointF start, PointF end)
        {
            var levels = boxes.SelectMany(box => Lanes.Take(3).SelectMany(lane => new[] { box.Top - lane, box.Bottom + lane })).Concat(new[] { end.Y }).Distinct();
            var turns = boxes.Where(box => box.Left < end.X && box.Right > end.X - 5 * Lane).Select(box => box.Left).Concat(new[] { end.X }).Distinct();
            var ways = from first in Lanes.Select(lane => start.X + lane)
                       from level in levels
                       from last in turns.SelectMany(left => Lanes.Take(3).Select(lane => left - lane))
                       select new[] { start, new PointF(first, start.Y), new PointF(first, level), new PointF(last, level), new PointF(last, end.Y), end }.Distinct().ToArray();
            PointF[] best = ways.OrderBy(way => Stretches(way).Sum(stretch => Cost(start, stretch))).First();
            laid.AddRange(Stretches(best).Select(stretch => new KeyValuePair<PointF, RectangleF>(start, stretch)));
            return best;
        }

        static IEnumerable<RectangleF> Stretches(PointF[] way) =>
            way.Zip(way.Skip(1), (a, b) => RectangleF.FromLTRB(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X), Math.Max(a.Y, b.Y)));

        float Cost(PointF start, RectangleF stretch)
        {
            RectangleF beside = RectangleF.Inflate(stretch, stretch.Width == 0 ? Lane / 2 : 0, stretch.Height == 0 ? Lane / 2 : 0);
            return BendCost + stretch.Width + stretch.Height + BoxCost * boxes.Count(box => box.IntersectsWith(beside))
                + SharingCost * laid.Count(other => other.Key != start && (other.Value.Width == 0) == (stretch.Width == 0) && other.Value.IntersectsWith(beside));
        }
    }
}
