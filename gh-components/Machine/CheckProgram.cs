using System;

namespace Dauber.Components
{
    public sealed class CheckProgram : ComponentWithSettings
    {
        public CheckProgram() : base(Ribbon.Machine, "Check Program", "Check", "271086b6-b72c-4237-9301-233bb59e7545",
            "Checks a program from anywhere: limits, time, material, the first bad line, and whether it is cut off or leaves the flow on.",
            "ink M2 5 L13 5 M2 10 L9 10 M2 15 L6 15; green bold M9 16 L13 21 L22 8") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var path = ports.In(Kind.File, "File", "The main program. Its parts are found beside it.");
            var machine = ports.In(Kind.AnyMachine(), "Machine", "The machine that is to run it.");
            var settings = ports.Settings<CheckSettings>("density", "filament_diameter", "units_per_turn");
            var program = ports.Out(Kind.Value<Program>(), "Program", "Its report and its motion, for Report and Program Moves.");
            var passes = ports.Out(Kind.Switch, "Passes", "Whether every line was checked and no error was found.");
            return run =>
            {
                Program read = Program.CheckFile(path[run], machine[run], settings[run], run.Context);
                program[run] = read;
                passes[run] = !read.Report.IsRefused && read.Report.Value("unchecked_lines") == null;
            };
        }
    }
}
