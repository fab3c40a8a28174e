using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace Dauber
{
    // A recipe in a file: a format number, then a tree of values, each led by its tag.
    sealed partial class Recipe
    {
        const int Format = 1;

        /// <summary>The numbers are in saved files: only append.</summary>
        enum Tag : byte { Nothing, Switch, Whole, Number, Text, Point, Bytes, Wholes, Numbers, Points, Settings, Recipe, Recipes }

        internal byte[] ToBytes()
        {
            var bytes = new MemoryStream();
            using (var writer = new BinaryWriter(bytes))
            {
                writer.Write(Format);
                Write(writer, this);
            }
            return bytes.ToArray();
        }

        internal static Recipe FromBytes(byte[] bytes)
        {
            try
            {
                var reader = new BinaryReader(new MemoryStream(bytes));
                int format = reader.ReadInt32();
                if (format > Format)
                    throw Unknown($"format {format}");
                return Read(reader, 0) as Recipe ?? throw new FormatException();
            }
            catch (Exception cause) when (cause is IOException || cause is FormatException || cause is InvalidCastException || cause is ArgumentException)
            {
                throw new DauberException(Status.Format, "this saved value is damaged: make it again");
            }
        }

        static void Write(BinaryWriter writer, object value)
        {
            Func<Tag, BinaryWriter> tagged = tag => { writer.Write((byte)tag); return writer; };
            if (value == null) tagged(Tag.Nothing);
            else if (value is bool) tagged(Tag.Switch).Write((bool)value);
            else if (value is int) tagged(Tag.Whole).Write((int)value);
            else if (value is double) tagged(Tag.Number).Write((double)value);
            else if (value is string) tagged(Tag.Text).Write((string)value);
            else if (value is Xyz) WritePoint(tagged(Tag.Point), (Xyz)value);
            else if (value is byte[]) WriteAll(tagged(Tag.Bytes), (byte[])value, writer.Write);
            else if (value is int[]) WriteAll(tagged(Tag.Wholes), (int[])value, writer.Write);
            else if (value is double[]) WriteAll(tagged(Tag.Numbers), (double[])value, writer.Write);
            else if (value is Xyz[]) WriteAll(tagged(Tag.Points), (Xyz[])value, point => WritePoint(writer, point));
            else if (value is Recipe[]) WriteAll(tagged(Tag.Recipes), (Recipe[])value, recipe => Write(writer, recipe));
            else if (value is Recipe) ((Recipe)value).WriteCall(tagged(Tag.Recipe));
            else WriteAll(tagged(Tag.Settings), ((Dictionary<string, object>)value).ToArray(), setting =>
            {
                writer.Write(setting.Key);
                Write(writer, setting.Value);
            });
        }

        void WriteCall(BinaryWriter writer)
        {
            writer.Write(export);
            WriteAll(writer, arguments, argument => Write(writer, argument));
            writer.Write(output);
        }

        static void WriteAll<T>(BinaryWriter writer, T[] items, Action<T> write)
        {
            writer.Write(items.Length);
            Array.ForEach(items, write);
        }

        static void WritePoint(BinaryWriter writer, Xyz point)
        {
            writer.Write(point.X);
            writer.Write(point.Y);
            writer.Write(point.Z);
        }

        static object Read(BinaryReader reader, int nesting)
        {
            // Each call nests once for itself, and once more if it is in a list.
            if (nesting > 2 * Deepest + 2)
                throw new FormatException();
            Func<object> inner = () => Read(reader, nesting + 1);
            Func<Xyz> point = () => new Xyz(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());
            switch ((Tag)reader.ReadByte())
            {
                case Tag.Nothing: return null;
                case Tag.Switch: return reader.ReadBoolean();
                case Tag.Whole: return reader.ReadInt32();
                case Tag.Number: return reader.ReadDouble();
                case Tag.Text: return reader.ReadString();
                case Tag.Point: return point();
                case Tag.Bytes: return ReadAll(reader, reader.ReadByte);
                case Tag.Wholes: return ReadAll(reader, reader.ReadInt32);
                case Tag.Numbers: return ReadAll(reader, reader.ReadDouble);
                case Tag.Points: return ReadAll(reader, point);
                case Tag.Recipes: return ReadAll(reader, () => (Recipe)inner());
                case Tag.Recipe: return new Recipe(reader.ReadString(), ReadAll(reader, inner), reader.ReadString());
                case Tag.Settings:
                    return ReadAll(reader, () => Tuple.Create(reader.ReadString(), inner())).ToDictionary(it => it.Item1, it => it.Item2);
                default: throw new FormatException();
            }
        }

        static T[] ReadAll<T>(BinaryReader reader, Func<T> read)
        {
            int count = reader.ReadInt32();
            if (count < 0 || count > reader.BaseStream.Length - reader.BaseStream.Position)
                throw new FormatException();
            var items = new T[count];
            for (int place = 0; place < count; place++)
                items[place] = read();
            return items;
        }
    }
}
