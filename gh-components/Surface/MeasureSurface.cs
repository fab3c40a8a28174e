using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber.Components
{
    public sealed class MeasureSurface : Component
    {
        public MeasureSurface() : base(Ribbon.Surface, "Measure Surface", "Measure", "3624421c-58dd-4c8a-8d2b-a5fe6afc37c8",
            "Pulls or projects points onto a surface, and gives its normal, slope and curvature there.",
            "grey fill M2 16 Q6 4 15 4 Q19 6 22 13 Q13 11 9 21 Q6 17 2 16 Z; blue M12 11 L8 2 M6.5 5.5 L8 2 L11.5 3.5; blue fill O12 11 2.2 2.2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var surface = ports.In(Kind.Value<Surface>(), "Surface", "Any surface.");
            var given = ports.InList(Kind.Point, "Points", "The points to put on it.");
            var direction = ports.In(Kind.Vector, "Direction", "Projects along this, either way. If empty, takes the closest points.").Optional();
            var points = ports.OutList(Kind.Point, "Points", "The points on the surface.");
            var indices = ports.OutList(Kind.Integer, "Indices", "The given point that each came from. A projection that misses gives none.");
            var normals = ports.OutList(Kind.Vector, "Normals", "The unit normals.");
            var slopes = ports.OutList(Kind.Number("°"), "Slopes", "The angles from the horizontal.");
            var least = ports.OutList(Kind.Number("1/mm"), "Least Curvatures", "Positive where the surface bends towards its normal.");
            var greatest = ports.OutList(Kind.Number("1/mm"), "Greatest Curvatures", "Positive where the surface bends towards its normal.");
            var directions = ports.OutList(Kind.Vector, "Directions", "The unit directions of least curvature.");
            return run =>
            {
                SurfaceSamples found = direction.IsGiven(run)
                    ? surface[run].Project(given[run], direction[run], run.Context)
                    : surface[run].Closest(given[run], run.Context);
                if (found.Points.Length < given[run].Length)
                    run.Warn($"{given[run].Length - found.Points.Length} of {given[run].Length} points miss the surface: Indices tells the others.");
                points[run] = found.Points;
                indices[run] = found.Sources;
                normals[run] = found.Normals;
                slopes[run] = found.Slopes;
                least[run] = OfEachPair(found.Curvatures, 0);
                greatest[run] = OfEachPair(found.Curvatures, 1);
                directions[run] = found.Directions;
            };
        }

        static IEnumerable<double> OfEachPair(double[] pairs, int place) => pairs.Where((_, index) => index % 2 == place);
    }
}
