using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class MakeSetting : Component
    {
        public MakeSetting() : base(Ribbon.Toolpath, "Setting", "Setting", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b20a",
            "Makes a line for the Settings input, so that one slider or toggle drives a setting of several components.",
            "ink M2 5 L22 5 M2 12 L22 12 M2 19 L22 19; clay fill O8 5 3 3 O16 12 3 3 O10 19 3 3") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var name = ports.In(Kind.Text, "Name", "The setting's name, as the Settings input lists it.");
            var value = ports.InList(Kind.Anything, "Value", "A number, a word or a switch, or several numbers, in the setting's own unit.");
            var line = ports.Out(Kind.Text, "Setting", "The line name = value.");
            return run =>
            {
                if (!value[run].All(item => item is IConvertible))
                    throw new ArgumentException("Value must be numbers, a word or a switch. Give a point as three numbers in mm.");
                line[run] = $"{name[run].Trim()} = {string.Join(" ", value[run].Select(SettingText.Spell))}";
            };
        }
    }
}
