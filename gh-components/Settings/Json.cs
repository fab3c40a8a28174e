using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;

namespace Dauber.Components
{
    /// <summary>
    /// The text of jobs and machine profiles as dictionaries, lists, text, numbers, switches and nulls.
    /// The two frameworks that Rhino runs on have no library for it in common.
    /// </summary>
    sealed class Json
    {
        const int Deepest = 32;

        static readonly Regex Token = new Regex(
            @"""(?>[^""\\\x00-\x1f]+|\\[""\\/bfnrt]|\\u[0-9a-fA-F]{4})*""|-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?|true|false|null|\S|\z");

        readonly string text;
        Match token;

        Json(string text)
        {
            this.text = text;
            token = Token.Match(text);
        }

        internal static Dictionary<string, object> ReadObject(string text)
        {
            var json = new Json(text);
            object value = json.token.Value == "{" ? json.Value(0) : throw json.Expected("{");
            return json.token.Value == "" ? (Dictionary<string, object>)value : throw json.Expected("nothing more");
        }

        internal static string Write(object value)
        {
            if (value is string words)
                return '"' + Regex.Replace(words, @"[""\\\x00-\x1f]", odd => $"\\u{(int)odd.Value[0]:x4}") + '"';
            if (value is Dictionary<string, object> keys)
                return "{" + string.Join(", ", keys.Select(key => $"{Write(key.Key)}: {Write(key.Value)}")) + "}";
            if (value is IEnumerable items)
                return "[" + string.Join(", ", items.Cast<object>().Select(Write)) + "]";
            if (value is double number && (double.IsNaN(number) || double.IsInfinity(number)))
                throw new ArgumentException("A number is not finite: mend what gives it.");
            return value == null ? "null" : SettingText.Spell(value);
        }

        object Value(int depth)
        {
            if (depth > Deepest)
                throw Expected("fewer brackets");
            if (Takes("{"))
            {
                var keys = new Dictionary<string, object>();
                Each("}", () =>
                {
                    string key = Text() ?? throw Expected("a key in quotes");
                    keys[key] = keys.ContainsKey(key) ? throw Expected($"only one {key}") : Takes(":") ? Value(depth + 1) : throw Expected("a colon");
                });
                return keys;
            }
            if (Takes("["))
            {
                var items = new List<object>();
                Each("]", () => items.Add(Value(depth + 1)));
                return items;
            }
            if (double.TryParse(token.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Takes(token.Value))
                return number;
            return Takes("true") ? true : Takes("false") ? false : Takes("null") ? null : (object)Text() ?? throw Expected("a value");
        }

        void Each(string end, Action read)
        {
            if (Takes(end))
                return;
            do
                read();
            while (Takes(","));
            if (!Takes(end))
                throw Expected($"a comma or {end}");
        }

        string Text()
        {
            string quoted = token.Value;
            return quoted.Length > 1 && quoted[0] == '"' && Takes(quoted) ? Regex.Unescape(quoted.Substring(1, quoted.Length - 2)) : null;
        }

        bool Takes(string expected)
        {
            bool found = token.Value == expected;
            token = found ? token.NextMatch() : token;
            return found;
        }

        Exception Expected(string what) =>
            new ArgumentException($"This is not JSON: line {text.Take(token.Index).Count(letter => letter == '\n') + 1} needs {what}.");
    }
}
