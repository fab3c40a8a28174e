using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>A group of settings, gathered from a component's ports.</summary>
    sealed class SettingsInput<T> where T : Settings, new()
    {
        readonly SettingPorts ports;

        internal SettingsInput(SettingPorts ports)
        {
            this.ports = ports;
        }

        /// <summary>Its values in a run. The run may change them.</summary>
        internal T this[Run run] => (T)(run.Given.TryGetValue(this, out object known) ? known : run.Given[this] = Filled(ports[run]));

        /// <summary>Whether the user gave this setting, by any way.</summary>
        internal bool IsGiven(Run run, string name) => ports[run].ContainsKey(name);

        T Filled(Dictionary<string, object> given)
        {
            var settings = new T();
            foreach (Setting field in settings.Fields)
            {
                object value = given.TryGetValue(field.Name, out object own) ? own : ports.Named(field.Name).Default;
                // A name that two groups share may be auto in one only, or stand for other choices in each.
                if (value == null ? field.CanBeAuto : value.GetType() == field.Type)
                    settings[field.Name] = value;
            }
            return settings;
        }
    }

    /// <summary>
    /// A port for each of a component's settings, made from its declaration, and the Settings input. A component
    /// names the ports that it starts with, so a setting that is added later moves none.
    /// </summary>
    sealed class SettingPorts
    {
        const string Help = "A Tool, a Material, the settings of Read Job, or lines of text such as name = value. A port wins over " +
            "the first three, and a line wins over all. Lengths and points are in mm. Zoom in or right-click to give a setting a port.";

        /// <summary>The settings of several lines, which a Panel gives as a list.</summary>
        static readonly string[] OfLines = { "header", "footer" };

        /// <summary>Each name once, as the first group that has it declares it.</summary>
        internal List<Input> All { get; } = new List<Input>();

        /// <summary>The Settings input; null until the ports are finished, or if there are no settings.</summary>
        internal Input<string[]> Rest { get; private set; }

        /// <summary>The settings that are given in a run, by name.</summary>
        internal Dictionary<string, object> this[Run run] => (Dictionary<string, object>)run.Given[this];

        /// <param name="withDefaults">Whether the component uses the settings itself. If not, it passes on those that are given.</param>
        internal void Add(IEnumerable<Setting> fields, bool withDefaults) =>
            All.AddRange(fields.Where(field => All.TrueForAll(port => port.Setting.Name != field.Name)).Select(field => PortFor(field, withDefaults)).ToList());

        internal Input Named(string name) => All.Find(port => port.Setting.Name == name) ?? throw new ArgumentException(
            $"There is no setting {name} here. There are {string.Join(", ", All.Select(port => port.Setting.Name))}.");

        /// <summary>Makes the Settings input, and tells whether there is a setting that only it reaches.</summary>
        internal bool Finish(List<Input> shown)
        {
            var others = All.Except(shown).Select(port => "\n" + (SettingText.Brief(port.Default) == "" || port.Default == null && !port.Setting.CanBeAuto
                ? port.Setting.Name
                : $"{port.Setting.Name} = {SettingText.Brief(port.Default)} {(port.Default == null ? "" : port.Setting.Unit)}".TrimEnd())).ToList();
            Rest = new Input<string[]>(Kind.Text, "Settings", Help + (others.Any() ? " The others here are:" : "") + string.Concat(others),
                GH_ParamAccess.list, (items, edge) => Array.ConvertAll(items, item => Kind.Text.Read(item, edge))).Optional(new string[0]);
            return others.Any();
        }

        internal void Gather(Run run, Pass pass)
        {
            var given = new Dictionary<string, object>();
            var feeds = pass.Portions.Keys.Where(feed => feed.Port.Setting != null && feed.Port.IsGiven(run)).ToList();
            feeds.ForEach(feed => given[feed.Port.Setting.Name] = run.Given[feed.Port]);
            List<string> firm = feeds.Where(feed => !IsAsItCame(feed, run)).Select(feed => feed.Port.Setting.Name).ToList();
            foreach (var setting in ReadPresets(run).Where(it => !firm.Contains(it.Key)))
                given[setting.Key] = setting.Value;
            foreach (string line in Rest[run].Where(text => !Presets.IsOne(text)).SelectMany(text => text.Split('\n', '\r')).Where(it => it.Trim() != ""))
                ReadLine(line, given);
            foreach (Feed feed in feeds.Where(it => SettingText.Spell(given[it.Port.Setting.Name]) != SettingText.Spell(run.Given[it.Port])))
                run.Note($"{feed.Param.Name} is {SettingText.Brief(given[feed.Port.Setting.Name])}, as the settings that are wired in have it.");
            run.Given[this] = given;
        }

        // A value list that came with the component, or a default that a retired one has typed in, is nobody's choice.
        static bool IsAsItCame(Feed feed, Run run) => Equals(run.Given[feed.Port], feed.Port.Setting.Default) &&
            (feed.Port.Kind.Words != null || (run.Ports.AreRetired && feed.Param.SourceCount == 0));

        Dictionary<string, object> ReadPresets(Run run)
        {
            var each = Rest[run].Where(Presets.IsOne).Select(preset => Presets.Read(preset, All.ConvertAll(port => port.Setting))).ToList();
            if (each.Any(taken => taken.Count == 0))
                run.Note("This component has none of the settings that a tool, material or job gives it.");
            var byName = each.SelectMany(taken => taken).GroupBy(it => it.Key, it => it.Value).ToList();
            foreach (var disputed in byName.Where(values => values.Select(SettingText.Spell).Distinct().Count() > 1))
                run.Note($"{disputed.Key} is given several times, and the last counts: {SettingText.Brief(disputed.Last())}. For a result from each of a list, graft it.");
            return byName.ToDictionary(values => values.Key, values => values.Last());
        }

        void ReadLine(string line, Dictionary<string, object> given)
        {
            string[] sides = line.Split(new[] { '=' }, 2);
            if (sides.Length != 2)
                throw new ArgumentException($"The setting \"{line}\" must be name = value. To use a job file, wire in Read Job.");
            Setting field = Named(sides[0].Trim().ToLowerInvariant().Replace(' ', '_').Replace('-', '_')).Setting;
            given[field.Name] = SettingText.Parse(field, sides[1].Trim());
        }

        static Input PortFor(Setting field, bool withDefault)
        {
            Kind kind = KindOf(field);
            string title = CultureInfo.InvariantCulture.TextInfo.ToTitleCase(field.Name.Replace('_', ' '));
            string range = field.Least == null ? "" : $" From {SettingText.Brief(field.Least)} to {SettingText.Brief(field.Most)}.";
            string initial = SettingText.Brief(field.Default) == "" ? "" : $" Default: {SettingText.Brief(field.Default)}.";
            string help = field.Help.Replace("`", "") + (withDefault ? range + initial : " Left empty, each component keeps its own.");
            Input port = field.Type == typeof(double[])
                ? new Input(kind, title, help, GH_ParamAccess.list, (items, edge) => items.Select(it => (double)kind.ReadObject(it, edge)).ToArray())
                : OfLines.Contains(field.Name)
                ? new Input(kind, title, help + " A list gives a line for each item.", GH_ParamAccess.list, (items, edge) => string.Join("\n", items.Select(it => kind.ReadObject(it, edge))))
                : new Input(kind, title, help, GH_ParamAccess.item, (items, edge) => kind.ReadObject(items[0], edge));
            port.IsOptional = true;
            port.Setting = field;
            port.Default = withDefault ? field.Default : null;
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
