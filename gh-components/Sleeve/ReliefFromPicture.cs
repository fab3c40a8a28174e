using System;
using System.IO;

namespace Dauber.Components
{
    public sealed class ReliefFromPicture : ComponentWithSettings
    {
        public ReliefFromPicture() : base(Ribbon.Sleeve, "Relief From Picture", "Picture", "c0a7327a-9f7c-48f0-8e26-fcb59e2b86be",
            "Makes a relief for a sleeve from a PNG. Black stands out most.",
            "ink M2 4 L22 4 L22 20 L2 20 Z; clay fill M4 18 L9 9 L13 15 L16 12 L20 18 Z; blue fill O17 8 2 2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var file = ports.In(Kind.File, "File", "A PNG picture.");
            var settings = ports.Settings<ReliefSettings>("relief_height", "relief_width", "relief_length", "relief_mirror", "relief_invert");
            var relief = ports.Out(Kind.Value<Relief>(), "Relief", "For the Sleeve component.");
            return run => relief[run] = Relief.FromPng(File.ReadAllBytes(file[run]), settings[run]);
        }
    }
}
