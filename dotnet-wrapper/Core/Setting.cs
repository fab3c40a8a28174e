using System;
using System.Globalization;
using System.Linq;
using System.Reflection;

namespace Dauber
{
    /// <summary>The declaration of one setting.</summary>
    public sealed class Setting
    {
        readonly object initial;

        internal Setting(string name, Type type, object initial, string unit, double? least, double? most, string help)
        {
            this.initial = initial;
            Name = name;
            Type = Nullable.GetUnderlyingType(type) ?? type;
            CanBeAuto = Type != type;
            Unit = unit;
            Least = least;
            Most = most;
            Help = help;
        }

        /// <summary>Its name in jobs, such as <c>bead_width</c>.</summary>
        public string Name { get; }

        /// <summary>Double, int, bool, string, an array of doubles, <see cref="Xyz"/> or an enumeration.</summary>
        public Type Type { get; }

        /// <summary>Whether null is allowed, which leaves the value to Dauber.</summary>
        public bool CanBeAuto { get; }

        /// <summary>The value that it starts with.</summary>
        public object Default => initial is Array array ? array.Clone() : initial;

        /// <summary>Its unit; empty where there is none.</summary>
        public string Unit { get; }

        /// <summary>The least value allowed, if there is one.</summary>
        public double? Least { get; }

        /// <summary>The greatest value allowed, if there is one.</summary>
        public double? Most { get; }

        /// <summary>One line on what it does.</summary>
        public string Help { get; }

        /// <summary>The value as this setting's own type, if nothing is lost by that.</summary>
        internal object Converted(object value)
        {
            if (value == null ? CanBeAuto : value.GetType() == Type)
                return value;
            if (Type.IsEnum && value is string word)
                return ChoiceAttribute.Named(Type, word, Name);
            bool isNumber = value is int || value is long || value is float || value is double;
            double number = isNumber ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : double.NaN;
            if (isNumber && Type == typeof(double))
                return number;
            if (Type == typeof(int) && number == (int)number)
                return (int)number;
            throw new ArgumentException(FormattableString.Invariant($"{Name} is {value ?? "null"}, but must be of type {Type.Name}."));
        }
    }

    /// <summary>The name that a choice has in jobs, and what it means.</summary>
    [AttributeUsage(AttributeTargets.Field)]
    sealed class ChoiceAttribute : Attribute
    {
        internal ChoiceAttribute(string word, string help)
        {
            Word = word;
            Help = help;
        }

        internal string Word { get; }

        internal string Help { get; }

        /// <summary>Every choice of an enumeration, in the order of their numbers.</summary>
        internal static ChoiceAttribute[] All(Type type) =>
            Array.ConvertAll(Enum.GetNames(type), name => type.GetField(name).GetCustomAttribute<ChoiceAttribute>());

        internal static string WordOf(object choice) => All(choice.GetType())[Convert.ToInt32(choice)].Word;

        internal static object Named(Type type, string given, string setting)
        {
            string[] words = All(type).Select(choice => choice.Word).ToArray();
            int number = Array.FindIndex(words, word => word.Equals(given.Trim(), StringComparison.OrdinalIgnoreCase));
            return number >= 0 ? Enum.ToObject(type, number) : throw new ArgumentException(
                $"{setting} is \"{given}\", but must be one of {string.Join(", ", words)}.");
        }
    }
}
