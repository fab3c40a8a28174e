using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>A group of settings, gathered from a component's ports.</summary>
    sealed class SettingsInput<T> where T : Settings
    {
        readonly Settings defaults;

        internal SettingsInput(Settings defaults)
        {
            this.defaults = defaults;
        }

        /// <summary>Its values in a run. The run may change them.</summary>
        internal T this[Run run] => (T)run.Values[defaults];
    }

    /// <summary>
    /// The ports of a component's settings, made from their declarations. A component names those that get
    /// a port, so a setting that is added later moves none: it is reached through More, like the rest.
    /// </summary>
    sealed class SettingPorts
    {
        readonly List<Settings> groups = new List<Settings>();
        readonly Dictionary<string, Input> ports = new Dictionary<string, Input>();
        Input<string[]> more;

        internal bool Any => groups.Count > 0;

        /// <summary>Each name once, as the first group that has it declares it.</summary>
        IEnumerable<Setting> Fields => groups.SelectMany(group => group.Fields).GroupBy(it => it.Name).Select(same => same.First());

        internal IEnumerable<Input> Add(Settings defaults, string[] names)
        {
            groups.Add(defaults);
            return names.Select(name => ports[name] = PortFor(Field(name))).ToList();
        }

        internal Input AddMore()
        {
            var rest = Fields.Where(field => !ports.ContainsKey(field.Name))
                .Select(field => $"\n{field.Name} = {SettingText.Spell(DefaultOf(field))} {field.Unit}".TrimEnd());
            string help = "Any setting as a line of text, name = value, from a Panel or from Setting components. " +
                "It wins over a port. Lengths and points are in mm." + (rest.Any() ? " Those without a port:" : "") + string.Concat(rest);
            more = new Input<string[]>(Kind.Text, "More", help, GH_ParamAccess.list,
                (items, edge) => items.SelectMany(item => Kind.Text.Read(item, edge).Split('\n', '\r')).ToArray());
            return more.Optional(new string[0]);
        }

        internal void Gather(Run run)
        {
            if (!Any)
                return;
            var values = Fields.ToDictionary(field => field.Name, DefaultOf);
            foreach (var port in ports.Where(it => it.Value.IsGiven(run)))
                values[port.Key] = run.Values[port.Value];
            foreach (string line in more[run].Where(it => it.Trim() != ""))
            {
                string[] sides = line.Split(new[] { '=' }, 2);
                if (sides.Length != 2)
                    throw new ArgumentException($"More: \"{line}\" must be name = value.");
                Setting field = Field(sides[0].Trim().ToLowerInvariant().Replace(' ', '_').Replace('-', '_'));
                values[field.Name] = SettingText.Parse(field, sides[1].Trim());
            }
            groups.ForEach(group => run.Values[group] = Filled(group, values));
        }

        static Settings Filled(Settings group, Dictionary<string, object> values)
        {
            var settings = (Settings)Activator.CreateInstance(group.GetType());
            foreach (Setting field in settings.Fields)
            {
                object value = values[field.Name];
                // A name that two groups share may be auto in one only, or stand for other choices in each.
                bool fits = value == null ? field.CanBeAuto : value.GetType() == field.Type;
                settings[field.Name] = fits ? value : group[field.Name];
            }
            return settings;
        }

        Setting Field(string name) => Fields.FirstOrDefault(field => field.Name == name) ?? throw new ArgumentException(
            $"There is no setting {name} here. There are {string.Join(", ", Fields.Select(field => field.Name))}.");

        object DefaultOf(Setting field) => groups.First(group => group.Fields.Contains(field))[field.Name];

        Input PortFor(Setting field)
        {
            Kind kind = KindOf(field);
            object initial = DefaultOf(field);
            string title = CultureInfo.InvariantCulture.TextInfo.ToTitleCase(field.Name.Replace('_', ' '));
            string range = field.Least == null ? "" : $" From {SettingText.Spell(field.Least)} to {SettingText.Spell(field.Most)}.";
            string help = $"{field.Help.Replace("`", "")}{range} Default: {SettingText.Spell(initial)}.";
            Input port = field.Type == typeof(double[])
                ? new Input(kind, title, help, GH_ParamAccess.list, (items, edge) => items.Select(it => (double)kind.ReadObject(it, edge)).ToArray())
                : new Input(kind, title, help, GH_ParamAccess.item, (items, edge) => kind.ReadObject(items[0], edge));
            port.Param.Optional = true;
            port.FirstChoice = Kind.Preset(port.Param, initial);
            return port;
        }

        static Kind KindOf(Setting field)
        {
            if (field.Type.IsEnum)
                return Kind.Choice(field.Type);
            if (field.Type == typeof(Xyz))
                return field.Unit == "mm" ? Kind.Point : Kind.Vector;
            if (field.Type == typeof(string))
                return field.Unit == "file" ? Kind.File : Kind.Text;
            if (field.Type == typeof(bool))
                return Kind.Switch;
            return field.Type == typeof(int) ? (Kind)Kind.Integer : Kind.Number(field.Unit);
        }
    }
}
