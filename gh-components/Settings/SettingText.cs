using System;
using System.Globalization;
using System.Linq;

namespace Dauber.Components
{
    /// <summary>A setting's value as text, the same in every culture.</summary>
    static class SettingText
    {
        internal const string Auto = "auto";

        internal static string Spell(object value)
        {
            if (value is Xyz)
                return Spell(new[] { ((Xyz)value).X, ((Xyz)value).Y, ((Xyz)value).Z });
            if (value is double[])
                return string.Join(" ", ((double[])value).Select(number => Spell(number)));
            if (value is double)
                return ((double)value).ToString("R", CultureInfo.InvariantCulture);
            if (value is bool)
                return (bool)value ? "true" : "false";
            return value == null ? Auto : value is Enum ? ChoiceAttribute.WordOf(value) : Convert.ToString(value, CultureInfo.InvariantCulture);
        }

        /// <summary>For a reader, who needs no more than a few decimals.</summary>
        internal static string Brief(object value) => value is double number ? number.ToString("0.######", CultureInfo.InvariantCulture) : Spell(value);

        internal static object Parse(Setting field, string text)
        {
            if (field.CanBeAuto && text.Equals(Auto, StringComparison.OrdinalIgnoreCase))
                return null;
            if (field.Type.IsEnum || field.Type == typeof(string))
                return field.Converted(text);
            if (field.Type == typeof(bool))
                return bool.TryParse(text, out bool on) ? on : throw Unfit(field, text, "true or false");
            double[] numbers = Numbers(field, text);
            if (field.Type == typeof(double[]))
                return numbers;
            if (field.Type == typeof(Xyz))
                return numbers.Length == 3 ? new Xyz(numbers[0], numbers[1], numbers[2]) : throw Unfit(field, text, "three numbers");
            return numbers.Length == 1 ? field.Converted(numbers[0]) : throw Unfit(field, text, "one number");
        }

        // A comma divides numbers only with a space after it, so that 1,5 is never taken for two.
        static double[] Numbers(Setting field, string text)
        {
            bool hasUnit = field.Unit != "" && text.EndsWith(field.Unit, StringComparison.Ordinal);
            string bare = hasUnit ? text.Substring(0, text.Length - field.Unit.Length) : text;
            string[] words = bare.Split(new[] { ", ", " " }, StringSplitOptions.RemoveEmptyEntries);
            return Array.ConvertAll(words, word => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : throw Unfit(field, text, $"written with a decimal point{(field.Unit == "" ? "" : ", in " + field.Unit)}"));
        }

        static Exception Unfit(Setting field, string text, string expected) =>
            new ArgumentException($"{field.Name} is \"{text}\", but must be {expected}.");
    }
}
