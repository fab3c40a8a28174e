using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class RobotPlanes : ComponentWithSettings
    {
        public RobotPlanes() : base(Ribbon.Machine, "Robot Planes", "Planes", "667fa1f9-0e5a-4427-86a4-e3e770ddd3ec",
            "Gives a toolpath as planes, speeds and flow states, for a robot that another plug-in drives.",
            "grey fill M2 17 L9 11 L22 13 L15 21 Z; red M12 16 L20 17; green M12 16 L16 11; blue bold M12 16 L12 3") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var flip = ports.In(Kind.Switch, "Flip", "Point each plane's Z at the part instead of away from it.").Optional(false);
            var settings = ports.Settings<ProgramSettings>("nozzle_axis", "nozzle_turn");
            var planes = ports.OutList(Kind.Plane, "Planes", "A target for each row.");
            var speeds = ports.OutList(Kind.Number("mm/s"), "Speeds", "The speed of the move that ends at the plane.");
            var flowing = ports.OutList(Kind.Switch, "Flowing", "Whether the flow is on during that move.");
            var flows = ports.OutList(Kind.Number("mm³/s"), "Flows", "How much flows.");
            var waits = ports.OutList(Kind.Number("s"), "Waits", "How long to wait at the plane with the flow off.");
            return run =>
            {
                ToolpathPlanes rows = toolpath[run].Planes(settings[run]);
                planes[run] = rows.Origins.Select((origin, row) => Frame(origin, rows.XAxes[row], rows.YAxes[row], flip[run] ? -1 : 1));
                speeds[run] = rows.Speeds;
                flowing[run] = rows.Flows.Select(flow => flow > 0);
                flows[run] = rows.Flows;
                waits[run] = rows.Waits;
            };
        }

        static double[] Frame(Xyz origin, Xyz x, Xyz y, double side) => new[]
        {
            x.X, side * y.X, side * (x.Y * y.Z - x.Z * y.Y), origin.X,
            x.Y, side * y.Y, side * (x.Z * y.X - x.X * y.Z), origin.Y,
            x.Z, side * y.Z, side * (x.X * y.Y - x.Y * y.X), origin.Z,
            0, 0, 0, 1,
        };
    }
}
