using System.IO;
using System.Text;

namespace Dauber
{
    public sealed partial class Machine
    {
        /// <summary>The machine in a profile's file, in any common encoding.</summary>
        public static Machine Read(string path) => Parse(File.ReadAllBytes(path));
    }

    public sealed partial class Program
    {
        /// <summary>The text of the main program, or of the part with this index.</summary>
        public string Text(int index = 0) => Encoding.UTF8.GetString(File(index));

        /// <summary>Checks the text of a program from anywhere. The result has a report and motions, but no files.</summary>
        public static Program CheckText(string text, Machine machine, CheckSettings settings = null, Context context = null) =>
            Check(Encoding.UTF8.GetBytes(text), machine, settings, context);
    }
}
