using System.Collections.Generic;

// The few types of a menu. Mono's own cannot be made without a display, so HostTests holds these against them.
namespace System.Windows.Forms
{
    public class ToolStrip
    {
        internal readonly List<ToolStripMenuItem> Entries = new List<ToolStripMenuItem>();
    }

    public class ToolStripDropDown : ToolStrip { }

    public class ToolStripMenuItem
    {
        internal EventHandler Clicked;

        public string Text { get; set; }
        public string ToolTipText { get; set; }
        public bool Checked { get; set; }
        public ToolStripDropDown DropDown { get; } = new ToolStripDropDown();
    }
}
