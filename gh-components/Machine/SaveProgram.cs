using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace Dauber.Components
{
    public sealed class SaveProgram : Component
    {
        public SaveProgram() : base(Ribbon.Machine, "Save Program", "Save", "0ad3e6e4-7b38-4900-8b20-cf90b428a414",
            "Writes a program's files into a folder, whole or not at all. An earlier program that they do not replace is set aside.",
            "ink M3 15 L3 21 L21 21 L21 15; blue bold M12 3 L12 16 M7 11 L12 16 L17 11") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var program = ports.InList(Kind.Value<Program>(), "Program", "One or more programs from Emit Code.");
            var folder = ports.In(Kind.File, "Folder", "Where the files go. Several programs go into panel-1, panel-2 and so on inside it.");
            var save = ports.In(Kind.Switch, "Save", "Nothing is written until this is true.").Optional(false);
            var paths = ports.OutList(Kind.Text, "Paths", "The files that were written, the main program first.");
            ports.OutProblems();
            return run =>
            {
                Program[] programs = program[run];
                Array.ForEach(programs, each => run.Show(each.Report));
                if (!save[run])
                    return;
                var written = new List<string>();
                for (int index = 0; index < programs.Length; index++)
                {
                    string own = programs.Length == 1 ? folder[run] : Path.Combine(folder[run], "panel-" + (index + 1));
                    run.Show(programs[index].SaveWithReport(own));
                    written.AddRange(programs[index].FileNames().Select(name => Path.Combine(own, name)));
                }
                paths[run] = written;
            };
        }
    }
}
