using System;
using System.Collections.Generic;
using System.Drawing;
using System.Drawing.Drawing2D;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;

namespace Dauber.Components
{
    /// <summary>
    /// Draws a 24×24 icon from a line of text, such as <c>grey fill O12 12 9 9; clay bold M2 20 Q12 4 22 20</c>.
    /// Shapes are divided by semicolons. Each has a colour (ink, grey, clay, blue, green, red, white); then
    /// <c>fill</c>, <c>bold</c> or <c>thin</c> if wanted; then SVG's absolute M, L, Q, C and Z, and O for an
    /// ellipse by its centre and radii. Y runs down. Beads are clay, substrates grey, machines ink.
    /// </summary>
    static class Icons
    {
        const int Size = 24;

        static readonly Dictionary<string, Color> Colours = new Dictionary<string, Color>
        {
            ["ink"] = Color.FromArgb(45, 45, 50),
            ["grey"] = Color.FromArgb(165, 168, 175),
            ["clay"] = Color.FromArgb(205, 100, 45),
            ["blue"] = Color.FromArgb(45, 115, 190),
            ["green"] = Color.FromArgb(60, 150, 85),
            ["red"] = Color.FromArgb(205, 45, 45),
            ["white"] = Color.FromArgb(250, 250, 250),
        };

        internal static Bitmap Draw(string drawing)
        {
            var bitmap = new Bitmap(Size, Size);
            using (var graphics = Graphics.FromImage(bitmap))
            {
                graphics.SmoothingMode = SmoothingMode.AntiAlias;
                graphics.PixelOffsetMode = PixelOffsetMode.Half;
                foreach (string shape in drawing.Split(';'))
                    Paint(graphics, shape);
            }
            return bitmap;
        }

        static void Paint(Graphics graphics, string shape)
        {
            string[] style = Regex.Match(shape, "[a-z ]+").Value.Split(new[] { ' ' }, StringSplitOptions.RemoveEmptyEntries);
            Color colour = Colours[style[0]];
            float width = style.Contains("bold") ? 2.8f : style.Contains("thin") ? 1f : 1.6f;
            using (GraphicsPath path = Trace(shape))
            using (var brush = new SolidBrush(colour))
            using (var pen = new Pen(colour, width) { LineJoin = LineJoin.Round, StartCap = LineCap.Round, EndCap = LineCap.Round })
            {
                if (style.Contains("fill"))
                    graphics.FillPath(brush, path);
                else
                    graphics.DrawPath(pen, path);
            }
        }

        static GraphicsPath Trace(string shape)
        {
            var path = new GraphicsPath();
            PointF pen = PointF.Empty;
            foreach (Match command in Regex.Matches(shape, "([A-Z])([^A-Z]*)"))
            {
                PointF[] points = Points(command.Groups[2].Value);
                Add(path, command.Groups[1].Value[0], pen, points);
                pen = points.DefaultIfEmpty(pen).Last();
            }
            return path;
        }

        static void Add(GraphicsPath path, char command, PointF pen, PointF[] points)
        {
            if (command == 'M')
                path.StartFigure();
            else if (command == 'Z')
                path.CloseFigure();
            else if (command == 'L')
                path.AddLines(new[] { pen }.Concat(points).ToArray());
            else if (command == 'C')
                path.AddBezier(pen, points[0], points[1], points[2]);
            else if (command == 'Q')
                path.AddBezier(pen, TwoThirds(pen, points[0]), TwoThirds(points[1], points[0]), points[1]);
            else if (command == 'O')
                path.AddEllipse(points[0].X - points[1].X, points[0].Y - points[1].Y, 2 * points[1].X, 2 * points[1].Y);
            else
                throw new FormatException($"An icon has no command {command}.");
        }

        static PointF TwoThirds(PointF from, PointF to) => new PointF((from.X + 2 * to.X) / 3, (from.Y + 2 * to.Y) / 3);

        static PointF[] Points(string text)
        {
            float[] numbers = text.Split(new[] { ' ', ',' }, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => float.Parse(word, CultureInfo.InvariantCulture)).ToArray();
            return Enumerable.Range(0, numbers.Length / 2).Select(pair => new PointF(numbers[2 * pair], numbers[2 * pair + 1])).ToArray();
        }
    }
}
