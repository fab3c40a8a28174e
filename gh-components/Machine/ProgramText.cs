using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class ProgramText : Component
    {
        public ProgramText() : base(Ribbon.Machine, "Program Text", "Text", "ac9be409-1044-4b2b-a7c7-b04fb4e6c637",
            "Gives the text of a program's files.", "grey M4 2 L20 2 L20 22 L4 22 Z; ink M7 7 L17 7 M7 12 L14 12 M7 17 L16 17") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var program = ports.In(Kind.Value<Program>(), "Program", "A program from Emit Code.");
            var names = ports.OutList(Kind.Text, "Names", "The name of each file, the main program first.");
            var texts = ports.OutList(Kind.Text, "Texts", "The whole text of each.");
            return run =>
            {
                string[] files = program[run].FileNames();
                // Asking for the main program of a refused job says why there is none.
                texts[run] = Enumerable.Range(0, Math.Max(files.Length, 1)).Select(program[run].Text);
                names[run] = files;
            };
        }
    }
}
