using System;

namespace Dauber.Components
{
    public sealed class PlayProgram : Component
    {
        public PlayProgram() : base(Ribbon.Machine, "Play Program", "Play", "06f1559e-6c05-4733-b1c3-3cbbe8c8e4c9",
            "Shows where the machine is at any moment of a program. Wire a slider from 0 to 1.",
            "ink bold M4 21 L6 7 L16 4 L19 11; green fill M13 14 L22 18.5 L13 23 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var program = ports.In(Kind.Value<Program>(), "Program", "A written or checked program.");
            var share = ports.In(Kind.Number(""), "Moment", "The share of the program's time, from 0 to 1.").Optional(0.0);
            var tip = ports.Out(Kind.Point, "Tip", "The nozzle's tip.");
            var readings = ports.OutList(Kind.Number(""), "Readings", "What each axis or joint reads, in millimetres and degrees.");
            var arm = ports.Out(Kind.Curve, "Arm", "A robot as a line from its base to the tip.");
            var seconds = ports.Out(Kind.Number("s"), "Time", "The time since the start.");
            return run =>
            {
                double time = Math.Max(0, Math.Min(1, share[run])) * (program[run].Report.Value("time") ?? 0);
                MachinePose pose = program[run].PoseAt(time);
                tip[run] = pose.Tip;
                readings[run] = pose.Readings;
                arm[run] = pose.Links.Length > 0 ? pose.Links : null;
                seconds[run] = time;
            };
        }
    }
}
