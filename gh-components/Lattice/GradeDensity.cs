using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class GradeDensity : ComponentWithSettings
    {
        public GradeDensity() : base(Ribbon.Lattice, "Grade Density", "Density", "8c56b779-96e7-41f0-96f1-ddf624ee4759",
            "Gives each cell its density: the greatest that the boundary, your field and a frame analysis of your loads ask for.",
            "clay bold M2 21 L9 21 M2 17.5 L9 17.5 M2 14 L9 14 M2 10.5 L9 10.5; clay M9 10.5 L15 21 L22 10.5; red M18 1 L18 8 M15.5 5.5 L18 8 L20.5 5.5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.In(Kind.Value<Cells>(), "Cells", "Any cells.");
            var field = ports.InList(Kind.Number(""), "Field", "For each filled cell, from 0 for the least density to 1 for the greatest.").Optional(new double[0]);
            var loads = ports.InList(Kind.Point, "Load Points", "Where loads act on the cells as they stand.").Optional(new Xyz[0]);
            var forces = ports.InList(Kind.Vector, "Forces", "In newtons. One for all loads, or one for each.").Optional(new Xyz[0]);
            var supports = ports.InList(Kind.Point, "Support Points", "Where the part is held fast; on the bed if empty.").Optional(new Xyz[0]);
            var radius = ports.In(Kind.Number("mm"), "Radius", "How far round its point each load is spread, and each support holds.").Optional(50);
            var density = ports.Settings<DensitySettings>("min_density", "boundary_density", "mean_density");
            var cells = ports.Out(Kind.Value<Cells>(), "Cells", "The cells with their densities. Under loads, the report has the deflection.");
            var centres = ports.OutList(Kind.Point, "Centres", "The middle of each filled cell.");
            var densities = ports.OutList(Kind.Integer, "Densities", "How many strands each stacks.");
            var mesh = ports.Out(Kind.Mesh, "Dense", "The cells that are denser than the lightest, if there are any.");
            return run =>
            {
                DensitySettings settings = density[run];
                Xyz[] pushes = forces[run];
                if (pushes.Length != 1 && pushes.Length != loads[run].Length)
                    throw new ArgumentException($"Forces has {pushes.Length} items: give one, or one for each of the {loads[run].Length} load points.");
                var placed = loads[run].SelectMany((place, k) => Ball(place, radius[run]).Concat(Numbers(pushes[k % pushes.Length])));
                settings.Loads = settings.Loads.Concat(placed).ToArray();
                settings.Supports = settings.Supports.Concat(supports[run].SelectMany(place => Ball(place, radius[run]))).ToArray();
                Cells graded = given[run].Grade(field[run], settings, run.Context);
                CellList filled = graded.List(CellKind.Filled);
                cells[run] = graded;
                centres[run] = filled.Centres;
                densities[run] = filled.Densities;
                mesh[run] = graded.Mesh(CellKind.Filled, filled.Densities.Min() + 1);
            };
        }

        static double[] Numbers(Xyz xyz) => new[] { xyz.X, xyz.Y, xyz.Z };

        static double[] Ball(Xyz centre, double radius) => new[] { centre.X, centre.Y, centre.Z, radius };
    }
}
