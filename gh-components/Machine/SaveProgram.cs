using System;
using System.IO;
using System.Linq;

namespace Dauber.Components
{
    public sealed class SaveProgram : Component
    {
        public SaveProgram() : base(Ribbon.Machine, "Save Program", "Save", "5c5818e1-b7df-44cb-bf8e-f3db6aa06b09",
            "Writes a program's files into a folder, whole or not at all. An earlier program that they do not replace is set aside.",
            "ink M3 15 L3 21 L21 21 L21 15; blue bold M12 3 L12 16 M7 11 L12 16 L17 11") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var program = ports.In(Kind.Value<Program>(), "Program", "A program from Emit Code, or a list or tree of them.");
            var folder = ports.In(Kind.File, "Folder", "Where the files go. Programs that share a folder go into panel-1, panel-2 and so on inside it.");
            var own = ports.Saving(run => folder[run], (shared, number) => Path.Combine(shared, $"panel-{number}"));
            var paths = ports.OutList(Kind.Text, "Paths", "The files that were written, the main program first.");
            ports.OutProblems();
            return run =>
            {
                run.Show(program[run].Report);
                if (own[run] == null)
                    return;
                run.Show(program[run].SaveWithReport(own[run]));
                paths[run] = program[run].FileNames().Select(name => Path.Combine(own[run], name));
            };
        }
    }
}
