using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber
{
    /// <summary>A group of settings, which starts with its defaults. Ranges are checked by the call that takes it.</summary>
    public abstract class Settings
    {
        readonly Setting[] fields;
        readonly object[] values;

        internal Settings(Setting[] fields)
        {
            this.fields = fields;
            values = Array.ConvertAll(fields, field => field.Default);
        }

        /// <summary>The declaration of each setting.</summary>
        public IReadOnlyList<Setting> Fields => Array.AsReadOnly(fields);

        /// <summary>A setting by its name in jobs, such as <c>bead_width</c>. A choice may be set by its name too.</summary>
        public object this[string name]
        {
            get => Get(PlaceOf(name));
            set => Set(PlaceOf(name), value);
        }

        internal object Get(int place) => values[place];

        internal void Set(int place, object value) => values[place] = fields[place].Converted(value);

        /// <summary>The C struct: its size, then each field in slots of eight bytes.</summary>
        internal long[] Slots(Call call)
        {
            var slots = new List<long> { 0 };
            for (int place = 0; place < fields.Length; place++)
                slots.AddRange(Slots(fields[place], values[place], call));
            slots[0] = slots.Count * sizeof(long);
            return slots.ToArray();
        }

        static IEnumerable<long> Slots(Setting field, object value, Call call)
        {
            if (field.Type == typeof(double))
                return Reals((double?)value ?? Call.Auto);
            if (field.Type == typeof(Xyz))
                return value == null ? Reals(Call.Auto, Call.Auto, Call.Auto) : Reals(((Xyz)value).X, ((Xyz)value).Y, ((Xyz)value).Z);
            if (value is double[] numbers)
                return new[] { (long)call.Pin(numbers), numbers.Length };
            if (value is string text)
                return new[] { (long)call.Text(text, field.Name) };
            return new[] { value == null ? Call.Auto : Convert.ToInt64(value) };
        }

        static IEnumerable<long> Reals(params double[] numbers) => numbers.Select(BitConverter.DoubleToInt64Bits);

        int PlaceOf(string name)
        {
            int place = Array.FindIndex(fields, field => field.Name == name);
            return place >= 0 ? place : throw new KeyNotFoundException(
                $"{GetType().Name} has no setting {name}. It has {string.Join(", ", fields.Select(field => field.Name))}.");
        }
    }
}
