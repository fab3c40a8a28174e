using System;
using System.IO;

namespace Dauber.Components
{
    public sealed class SavePreview : Component
    {
        const string Extension = ".html";

        public SavePreview() : base(Ribbon.Machine, "Save Preview", "Preview", "6f1e7a52-93c4-4b8d-a1f0-2c5d8e47b303",
            "Saves a web page that shows the job in 3D, with a time slider and the findings. It is one file and needs no network.",
            "white fill M2 4 L22 4 L22 20 L2 20 Z; blue fill M2 4 L22 4 L22 8 L2 8 Z; ink M2 4 L22 4 L22 20 L2 20 Z; " +
            "clay bold M6 16 Q9 9 12 14 Q15 19 18 12") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var program = ports.In(Kind.Value<Program>(), "Program", "Its program, which is then drawn as it was read back.").Optional();
            var substrate = ports.In(Kind.Mesh, "Substrate", "What is printed on, in the toolpath's frame.").Optional();
            var pins = ports.InList(Kind.Point, "Pins", "The tops of a mould's pins.").Optional();
            var file = ports.In(Kind.File, "File", $"The page to write. It is given the ending {Extension} if it lacks it.");
            var save = ports.In(Kind.Switch, "Save", "Nothing is written unless this is true.").Optional(false);
            var saved = ports.Out(Kind.Text, "Saved", "The full path of the page, once it is written.");
            return run =>
            {
                if (!save[run])
                {
                    run.Note("Set Save to true to write the page.");
                    return;
                }
                string path = file[run].EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? file[run] : file[run] + Extension;
                string title = Path.GetFileNameWithoutExtension(path);
                byte[] page = Library.PreviewHtml(title, toolpath[run], program[run], substrate[run], pins[run]);
                run.Show(Library.SaveFile(path, page));
                saved[run] = path;
            };
        }
    }
}
