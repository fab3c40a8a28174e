using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using GH_IO.Serialization;

namespace Dauber.Tests
{
    /// <summary>Draws a .ghx file as SVG, from nothing but its text.</summary>
    static class Wiring
    {
        const float Margin = 16, Line = 15, Letter = 6.3f;
        const string Ink = "#2d2d32", Grey = "#77777f";

        static readonly string[] Colours = { "#2d73be", "#cd642d", "#3c9655", "#9a4bb0", "#b08a00" };
        static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

        public static string Draw(string ghx)
        {
            Chunk definition = new Chunk(XElement.Parse(ghx))["Definition"];
            // The note at the top is left to the page, which says the same.
            var objects = definition["DefinitionObjects"].Chunks("Object").Select(it => it["Container"])
                .Where(it => !it.ItemExists("UserText") || it.GetString("UserText") != definition["DefinitionProperties"].GetString("Description")).ToList();
            var grips = objects.SelectMany(it => Ports(it, "Input").Concat(Ports(it, "Output"))).Concat(objects).ToDictionary(it => it.GetString("InstanceGuid"));
            RectangleF page = RectangleF.Inflate(objects.Select(Bounds).Aggregate(RectangleF.Union), 3 * Margin, 2 * Margin + Line);
            // A component's name stands above it.
            var router = new Router(objects.Select(it => it.ItemExists("SourceCount") ? Bounds(it) : RectangleF.Union(Bounds(it), NameBounds(Bounds(it)))));
            var wires = grips.Values.SelectMany(to => to.Items("Source").Select(source => new { from = grips[source.Value], to }))
                .OrderBy(wire => !objects.Contains(wire.from)).GroupBy(wire => wire.from, wire => wire.to).SelectMany((takers, serial) => takers.Select(to =>
                    Wire(router, Bounds(takers.Key), Bounds(to), objects.Contains(takers.Key) ? Grey : Colours[serial % Colours.Length]))).ToList();
            return Element("svg", $"viewBox={page.X} {page.Y} {page.Width} {page.Height}; font-family=sans-serif; font-size=12; fill={Ink}",
                new XElement(Svg + "title", $"The wiring of {definition["DefinitionProperties"].GetString("Name")}"),
                Box(page, "#eeebe4", "none"), Element("g", $"fill=none; stroke-width=2; stroke-linejoin=round", wires),
                objects.Select(it => it.ItemExists("SourceCount") ? Loose(it, grips) : Component(it))) + "\n";
        }

        static IEnumerable<Chunk> Ports(Chunk container, string side) =>
            container.Chunks("ParameterData").SelectMany(data => data.Chunks(side + "Param")).Concat(container.Chunks("param_" + side.ToLowerInvariant()));

        static RectangleF Bounds(Chunk item)
        {
            float[] parts = item["Attributes"].Items("Bounds").Elements().Select(part => (float)part).ToArray();
            return new RectangleF(parts[0], parts[1], parts[2], parts[3]);
        }

        static RectangleF NameBounds(RectangleF component) => new RectangleF(component.Left, component.Top - Line - 4, component.Width, Line);

        static XElement Wire(Router router, RectangleF from, RectangleF to, string colour)
        {
            PointF[] corners = router.Route(new PointF(from.Right, from.Top + from.Height / 2), new PointF(to.Left, to.Top + to.Height / 2));
            return Element("polyline", $"stroke={colour}; points={string.Join(" ", corners.Select(at => FormattableString.Invariant($"{at.X},{at.Y}")))}");
        }

        static XElement Component(Chunk component)
        {
            RectangleF box = Bounds(component);
            Func<Chunk, bool, object> port = (it, isInput) =>
            {
                float x = isInput ? box.Left : box.Right, y = Bounds(it).Top + Bounds(it).Height / 2;
                return new[] { Element("circle", $"cx={x}; cy={y}; r=3"), Text(it.GetString("NickName"), x + (isInput ? 7 : -7), y + 4, isInput ? "start" : "end") };
            };
            XElement name = Text(component.GetString("Name"), box.Left + box.Width / 2, box.Top - 6, "middle");
            name.Add(new XAttribute("font-weight", "bold"), new XAttribute("font-size", 15));
            return new XElement(Svg + "g", Box(box, "#d2d4d9", Ink), name,
                Ports(component, "Input").Select(it => port(it, true)), Ports(component, "Output").Select(it => port(it, false)));
        }

        /// <summary>A slider, a toggle, a value list or a panel.</summary>
        static XElement Loose(Chunk item, Dictionary<string, Chunk> grips)
        {
            RectangleF box = Bounds(item);
            Chunk slider = item.Chunks("Slider").FirstOrDefault(), chosen = item.Chunks("ListItem").FirstOrDefault(it => it.GetString("Selected") == "true");
            string text = item.ItemExists("Source") ? $"({grips[item.GetString("Source")].GetString("NickName")})" : slider?.GetString("Value") ?? (chosen == null ? null : chosen.GetString("Name") + " ▾")
                ?? item.GetString(item.ItemExists("UserText") ? "UserText" : "ToggleValue");
            var drawn = new XElement(Svg + "g", Box(box, item.ItemExists("UserText") ? "#fff6b0" : "#fbfbfb", Grey),
                text.Split('\n').Where(line => line != "").Select((line, row) => Text(line, box.Left + 6, box.Top + 14 + Line * row, "start")));
            if (slider == null)
                return drawn;
            float left = box.Left + 12 + 5 * Letter, length = box.Right - 10 - left, y = box.Top + box.Height / 2;
            double share = (slider.GetNumber("Value") - slider.GetNumber("Min")) / (slider.GetNumber("Max") - slider.GetNumber("Min"));
            drawn.Add(Element("path", $"d=M{left} {y}h{length}; stroke={Grey}"), Element("circle", $"cx={left + length * share:0.#}; cy={y}; r=4; fill=#cd642d"));
            return drawn;
        }

        static XElement Box(RectangleF box, string fill, string stroke) =>
            Element("rect", $"x={box.X}; y={box.Y}; width={box.Width}; height={box.Height}; rx=4; fill={fill}; stroke={stroke}");

        static XElement Text(string text, float x, float y, string anchor) => Element("text", $"x={x}; y={y}; text-anchor={anchor}", text);

        static XElement Element(string name, FormattableString attributes, params object[] content) => new XElement(Svg + name,
            Regex.Matches(FormattableString.Invariant(attributes), @"([\w-]+)=([^;]*)").Cast<Match>().Select(it => new XAttribute(it.Groups[1].Value, it.Groups[2].Value)), content);
    }
}
