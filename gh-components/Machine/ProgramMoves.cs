using System;

namespace Dauber.Components
{
    public sealed class ProgramMoves : Component
    {
        public ProgramMoves() : base(Ribbon.Machine, "Program Moves", "Moves", "dfb205c4-bd04-477c-96ba-f0b7ec089425",
            "Gives every move of a program as it was read back from its text. On a rotary machine one move may be a whole turn.",
            "ink M2 5 L9 5 M2 12 L7 12 M2 19 L9 19; clay bold M13 20 L16 5 L21 15") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var program = ports.In(Kind.Value<Program>(), "Program", "A written or checked program.");
            var tips = ports.OutList(Kind.Point, "Points", "The nozzle's tip at the end of the move.");
            var speeds = ports.OutList(Kind.Number("mm/s"), "Speeds", "The speed over the part.");
            var beads = ports.OutList(Kind.Number("mm²"), "Beads", "The cross-section laid; 0 with the flow off.");
            var axes = ports.OutList(Kind.Vector, "Axes", "The nozzle's unit axis, away from the part.");
            var times = ports.OutList(Kind.Number("s"), "Times", "When the move ends, acceleration included.");
            var lines = ports.OutList(Kind.Integer, "Lines", "The move's line in its file, counted from 1.");
            return run =>
            {
                ProgramMotions motions = program[run].Motions();
                tips[run] = motions.Tips;
                speeds[run] = motions.Speeds;
                beads[run] = motions.Beads;
                axes[run] = motions.Axes;
                times[run] = motions.Times;
                lines[run] = motions.Lines;
            };
        }
    }
}
