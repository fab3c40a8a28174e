using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber.Components
{
    /// <summary>
    /// Settings that travel together to many components, each of which takes those that it has: a tool, a
    /// material or a job's. On a wire they are the text of a job file, so the command line reads them too.
    /// </summary>
    static class Presets
    {
        /// <summary>What some workflows call a setting, and its name in a tool or material.</summary>
        static readonly Dictionary<string, string> Usual = new Dictionary<string, string>
        {
            ["bead_height"] = "layer_height",
            ["material_density"] = "density",
        };

        /// <summary>Every setting that some component has. Where a name is shared, a panel's meaning comes first.</summary>
        internal static ILookup<string, Setting> Known { get; } = typeof(Settings).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(Settings)))
            .OrderBy(type => type != typeof(PathSettings)).ThenBy(type => type != typeof(Process)).ThenBy(type => type.Name, StringComparer.Ordinal)
            .SelectMany(type => ((Settings)Activator.CreateInstance(type)).Fields).ToLookup(field => field.Name);

        internal static bool IsOne(string text) => text.TrimStart().StartsWith("{", StringComparison.Ordinal);

        internal static string Write(Dictionary<string, object> values) => Json.Write(values.ToDictionary(it => it.Key, it =>
            it.Value is Enum || it.Value == null ? SettingText.Spell(it.Value) : it.Value));

        /// <summary>The values that a preset has for these settings.</summary>
        internal static Dictionary<string, object> Read(string preset, List<Setting> fields)
        {
            Dictionary<string, object> keys = Json.ReadObject(preset);
            string unknown = keys.Keys.FirstOrDefault(key => !Known.Contains(key));
            if (unknown != null)
                throw new ArgumentException($"No component has a setting {unknown}: check its spelling, or read a whole job with Read Job.");
            var values = new Dictionary<string, object>();
            foreach (Setting field in fields)
            {
                string key = !keys.ContainsKey(field.Name) && Usual.ContainsKey(field.Name) ? Usual[field.Name] : field.Name;
                string text = keys.TryGetValue(key, out object value) ? TextOf(value, field.Type == typeof(string) ? "\n" : " ") : null;
                if (text != null && !LeavesItOpen(field, text))
                    values[field.Name] = SettingText.Parse(field, text);
            }
            return values;
        }

        // Another setting of the same name may be auto or empty where this one cannot.
        static bool LeavesItOpen(Setting field, string text) =>
            field.Type.IsValueType && !field.Type.IsEnum && (text == "" || (text == SettingText.Auto && !field.CanBeAuto));

        static string TextOf(object value, string divider) =>
            value is List<object> items ? string.Join(divider, items.Select(item => TextOf(item, divider))) : SettingText.Spell(value);
    }
}
