using System;

namespace Dauber.Components
{
    public sealed class EmitCode : ComponentWithSettings
    {
        public EmitCode() : base(Ribbon.Machine, "Emit Code", "Emit", "7a2d9745-444c-4de0-b540-d65e0efa47f9",
            "Writes the program that prints a toolpath on a machine, reads it back and checks it. An error leaves it no files.",
            "clay bold M2 18 Q5 4 9 12; ink M12 5 L22 5 M12 10 L19 10; green bold M13 17 L16 20 L22 13") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var machine = ports.In(Kind.AnyMachine(), "Machine", "A machine, a built-in machine's name, a profile's path, or its JSON.");
            var settings = ports.Settings<ProgramSettings>("name", "units_per_turn", "nozzle_axis", "placement", "header", "footer");
            var program = ports.Out(Kind.Value<Program>(), "Program", "The program.");
            var time = ports.Out(Kind.Number("s"), "Time", "How long it runs, acceleration included.");
            var volume = ports.Out(Kind.Number("mm³"), "Volume", "The material that it lays.");
            return run =>
            {
                Program written = toolpath[run].EmitCode(machine[run], settings[run], run.Context);
                program[run] = written;
                if (written.MotionCount == 0)
                    return;
                time[run] = written.Report.Value("time") ?? 0;
                volume[run] = written.Report.Value("volume") ?? 0;
            };
        }
    }
}
