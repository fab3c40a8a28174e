using System;

namespace Dauber.Components
{
    public sealed class ShapeVolume : Component
    {
        static readonly string[] Shapes = { "sphere", "box", "cylinder", "torus" };

        public ShapeVolume() : base(Ribbon.Lattice, "Shape Volume", "Shape", "5d2e8a41-7c93-4b6f-9e10-a4c7f3b86105",
            "Makes a sphere, box, cylinder or torus as an exact signed distance.",
            "grey fill M2 10 L13 10 L13 22 L2 22 Z; blue fill O16 8 6.5 6.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var shape = ports.In(Kind.OneOf(() => Shapes), "Shape", $"One of {string.Join(", ", Shapes)}.").Optional(Shapes[0]);
            var from = ports.In(Kind.Point, "From", "The centre of a sphere or torus, a corner of a box, or one end of a cylinder.").Optional();
            var to = ports.In(Kind.Point, "To", "The opposite corner of a box, or the other end of a cylinder.").Optional(new Xyz(200, 200, 200));
            var radius = ports.In(Kind.Number("mm"), "Radius", "Of a sphere, a cylinder, or the middle of a torus's tube.").Optional(100);
            var tube = ports.In(Kind.Number("mm"), "Tube Radius", "Of a torus.").Optional(40);
            var volume = ports.Out(Kind.Value<Volume>(), "Volume", "The shape.");
            return run => volume[run] = Make(shape[run], from[run], to[run], radius[run], tube[run]);
        }

        static Volume Make(string shape, Xyz from, Xyz to, double radius, double tube)
        {
            switch (shape.ToLowerInvariant())
            {
                case "sphere": return Volume.Sphere(from, radius);
                case "box": return Volume.Cuboid(from, to);
                case "cylinder": return Volume.Cylinder(from, to, radius);
                case "torus": return Volume.Torus(from, radius, tube);
                default: throw new ArgumentException($"Shape is \"{shape}\", but must be one of {string.Join(", ", Shapes)}.");
            }
        }
    }
}
