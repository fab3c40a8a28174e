using System;
using System.IO;

namespace Dauber.Components
{
    public sealed class MachineParam : Param<Machine>
    {
        public MachineParam() : base(Ribbon.Machine, "Machine", "27a64e7f-ad9b-4ad7-a669-a15f3fc305c5",
            "A machine profile. Text works too: a built-in machine's name, a profile's path, or its JSON.",
            "white M7 18 L7 7 L17 7 L17 18; clay bold M12 7 L12 14") { }

        internal override Picked Picks => Picked.FromFiles;

        internal override FormattableString Describe(Machine machine) => $"Machine {machine.Name}: {machine.Description}";

        internal override Machine Convert(object data, Edge edge) => data is string text ? Of(text.Trim(), edge.FullPath) : null;

        /// <summary>The machine of a name, a profile's path or its JSON.</summary>
        internal static Machine Of(string text, Func<string, string> fullPath)
        {
            if (text.StartsWith("{", StringComparison.Ordinal))
                return Machine.FromJson(text);
            bool isPath = text.IndexOfAny(new[] { '.', '/', Path.DirectorySeparatorChar }) >= 0;
            return isPath ? Machine.Read(fullPath(text)) : Machine.Named(text);
        }
    }
}
