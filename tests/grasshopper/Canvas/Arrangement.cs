using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Special;

namespace Dauber.Tests
{
    /// <summary>
    /// Lays a definition out from left to right, in rows that fit a page. Each component stands one column past what it is wired
    /// from, with its sliders and lists level with their ports and its panels under it.
    /// </summary>
    static class Arrangement
    {
        const float Row = 20, Gap = 40, Letter = 7, IconWidth = 30, PageWidth = 1500;
        const float FeedWidth = 170, FeedGap = 20, ShownWidth = 200, ShownHeight = 100, NoteWidth = 560, NoteHeight = 90;

        public static void LayOut(GH_Document document)
        {
            float left = Gap;
            foreach (StandInParam loose in document.Placed.OfType<StandInParam>().Where(it => it.Wires.Count + it.Takers.Count == 0))
                left = Put(loose, left, Gap, NoteWidth, NoteHeight).Right + Gap;
            var filled = new RectangleF(0, 2 * Gap + NoteHeight, 0, 0);
            foreach (var column in document.Placed.OfType<GH_Component>().GroupBy(Depth).OrderBy(it => it.Key))
            {
                RectangleF taken = Put(column, filled.Right + Gap, filled.Top);
                if (taken.Right > PageWidth)
                    filled = taken = Put(column, Gap, filled.Bottom + 2 * Gap);
                filled = RectangleF.Union(filled, taken);
            }
        }

        static RectangleF Put(IEnumerable<GH_Component> column, float left, float top) => column.Aggregate(new RectangleF(left, top, 0, 0),
            (taken, component) => RectangleF.Union(taken, Put(component, left, taken.Height == 0 ? top : taken.Bottom + Gap + Row)));

        static int Depth(GH_Component component) => component.Inputs.SelectMany(input => input.Wires)
            .Where(source => source.Owner != null).Select(source => Depth(source.Owner) + 1).DefaultIfEmpty().Max();

        /// <summary>Gives the box round the component and what stands beside it.</summary>
        static RectangleF Put(GH_Component component, float left, float top)
        {
            var feeds = component.Inputs.SelectMany(input => input.Wires).Where(source => source.Owner == null).ToList();
            float x = left + (feeds.Count > 0 ? FeedWidth + FeedGap : 0);
            float height = Row * Math.Max(component.Inputs.Count, component.Outputs.Count);
            float middle = PutPorts(component.Inputs, x, top, height), right = PutPorts(component.Outputs, middle + IconWidth, top, height);
            RectangleF taken = Put(component, x, top, right - x, height);
            component.Layout.Pivot = new PointF(middle + IconWidth / 2, top + height / 2);
            float free = top;
            foreach (StandInParam feed in feeds)
            {
                float level = Math.Max(free, feed.Takers[0].Layout.InputGrip.Y - Row / 2);
                free = Put(feed, left, level, FeedWidth, Row * ((feed as TextPanel)?.Text.Split('\n').Length ?? 1)).Bottom;
                taken = RectangleF.Union(taken, feed.Layout.Bounds);
            }
            foreach (StandInParam shown in component.Outputs.SelectMany(output => output.Takers).Where(taker => taker.Owner == null))
                taken = RectangleF.Union(taken, Put(shown, Math.Max(left, right - ShownWidth), taken.Bottom + Row, ShownWidth, ShownHeight));
            return taken;
        }

        /// <summary>Gives their right edge.</summary>
        static float PutPorts(List<StandInParam> ports, float left, float top, float height)
        {
            float width = Letter * ports.Select(port => port.NickName.Length).DefaultIfEmpty().Max(), each = height / Math.Max(1, ports.Count);
            for (int index = 0; index < ports.Count; index++)
                Put(ports[index], left, (float)Math.Round(top + index * each), width, (float)Math.Round(each));
            return left + width;
        }

        static RectangleF Put(GH_ActiveObject item, float left, float top, float width, float height)
        {
            item.Layout.Pivot = new PointF(left, top);
            return item.Layout.Bounds = new RectangleF(left, top, width, height);
        }
    }
}
