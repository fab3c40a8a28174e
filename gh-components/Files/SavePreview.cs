using System;
using System.IO;

namespace Dauber.Components
{
    public sealed class SavePreview : Component
    {
        const string Extension = ".html";

        public SavePreview() : base(Ribbon.Machine, "Save Preview", "Preview", "57be591b-8fbc-46da-a9a5-2f999212b9df",
            "Saves a web page that shows the job in 3D, with a time slider and the findings. It is one file and needs no network.",
            "white fill M2 4 L22 4 L22 20 L2 20 Z; blue fill M2 4 L22 4 L22 8 L2 8 Z; ink M2 4 L22 4 L22 20 L2 20 Z; " +
            "clay bold M6 16 Q9 9 12 14 Q15 19 18 12") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var program = ports.In(Kind.Value<Program>(), "Program", "Its program, which is then drawn as it was read back.").Optional();
            var substrate = ports.In(Kind.Mesh, "Substrate", "What is printed on, in the toolpath's frame.").Optional();
            var pins = ports.InList(Kind.Point, "Pins", "The tops of a mould's pins.").Optional();
            var mould = ports.In(Kind.Value<Mould>(), "Mould", "A mould, which gives both the substrate and the pins.").Optional();
            var file = ports.In(Kind.File, "File", $"The page to write. It is given the ending {Extension} if it lacks it. Pages that share a name are numbered.");
            var own = ports.Saving(run => file[run] == null ? null : Stem(file[run]) + Extension, (shared, number) => $"{Stem(shared)}-{number}{Extension}");
            var saved = ports.Out(Kind.Text, "Saved", "The full path of the page, once it is written.");
            return run =>
            {
                if (own[run] == null)
                {
                    run.Note("Set Save to true to write the page.");
                    return;
                }
                string title = Path.GetFileNameWithoutExtension(own[run]);
                byte[] page = Library.PreviewHtml(title, toolpath[run], program[run], substrate[run] ?? mould[run]?.Mesh, pins[run] ?? mould[run]?.Pins());
                run.Show(Library.SaveFile(own[run], page));
                saved[run] = own[run];
            };
        }

        static string Stem(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? path.Remove(path.Length - Extension.Length) : path;
    }
}
