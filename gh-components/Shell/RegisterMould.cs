using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class RegisterMould : Component
    {
        public RegisterMould() : base(Ribbon.Shell, "Register Mould", "Register", "09002908-e322-416a-8ac1-af35c70d138f",
            "Finds where the mould stands from touched points, and moves a toolpath there.",
            "ink thin M1 1 L1 23 L23 23; grey fill M9 3 L22 8 L17 20 L5 15 Z; red fill O5 15 2 2 O17 20 2 2 O22 8 2 2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.In(Kind.Value<Toolpath>(), "Toolpath", "A toolpath in the bed's frame.");
            var reference = ports.InList(Kind.Point, "Reference", "Points in the bed's frame, such as those of Dry Run.");
            var touched = ports.InList(Kind.Point, "Touched", "Where the nozzle touched the first two or more of them.");
            var tolerance = ports.In(Kind.Number("mm"), "Tolerance", "How far a touched point may be from the best fit.").Optional(2);
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The toolpath in the machine's frame.");
            var origin = ports.Out(Kind.Point, "Origin", "Where the bed's origin is.");
            var turn = ports.Out(Kind.Number("°"), "Turn", "How far the bed is turned about Z.");
            var residuals = ports.OutList(Kind.Vector, "Residuals", "The way from the fit to each touched point, in mm.");
            return run =>
            {
                var found = Registration.Create(reference[run].Take(Math.Max(2, touched[run].Length)).ToArray(), touched[run], tolerance[run]);
                toolpath[run] = found.MoveToolpath(given[run]);
                origin[run] = found.Placement;
                turn[run] = found.Turn;
                residuals[run] = found.Residuals();
            };
        }
    }
}
