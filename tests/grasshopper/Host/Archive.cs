using System;
using System.Collections.Generic;
using System.Drawing;
using System.Globalization;
using System.Linq;
using System.Xml.Linq;

namespace GH_IO
{
    public interface GH_ISerializable
    {
        bool Write(Serialization.GH_IWriter writer);
        bool Read(Serialization.GH_IReader reader);
    }
}

namespace GH_IO.Serialization
{
    public interface GH_IWriter
    {
        void SetString(string name, string value);
        void SetByteArray(string name, byte[] value);
    }

    public interface GH_IReader
    {
        bool ItemExists(string name);
        string GetString(string name);
        byte[] GetByteArray(string name);
    }

    /// <summary>A chunk of a .ghx file.</summary>
    sealed class Chunk : GH_IWriter, GH_IReader
    {
        readonly XElement element;

        internal Chunk(XElement element) { this.element = element; }

        public void SetString(string name, string value) => Set(name, value);
        public void SetByteArray(string name, byte[] value) => Set(name, value);
        public bool ItemExists(string name) => Items(name).Any();
        public string GetString(string name) => Items(name).Single().Value;
        public byte[] GetByteArray(string name) => Convert.FromBase64String(GetString(name));

        internal double GetNumber(string name) => double.Parse(GetString(name), CultureInfo.InvariantCulture);
        internal IEnumerable<XElement> Items(string name) => Children("items", name);
        internal IEnumerable<Chunk> Chunks(string name) => Children("chunks", name).Select(child => new Chunk(child));
        internal Chunk this[string name] => Chunks(name).Single();

        internal Chunk Add(string name, int? index = null) => new Chunk(Append("chunks", "chunk", name, index));

        internal Chunk Set(string name, object value, int? index = null)
        {
            XElement item = Append("items", "item", name, index);
            if (value is bool) Fill(item, "gh_bool", 1, value);
            else if (value is int) Fill(item, "gh_int32", 3, value);
            else if (value is double) Fill(item, "gh_double", 6, value);
            else if (value is float) Fill(item, "gh_single", 5, value);
            else if (value is DateTime) Fill(item, "gh_date", 8, ((DateTime)value).Ticks);
            else if (value is Guid) Fill(item, "gh_guid", 9, value.ToString());
            else if (value is string) Fill(item, "gh_string", 10, value);
            else if (value is byte[]) Fill(item, "gh_bytearray", 20, Stream((byte[])value));
            else if (value is Point) Fill(item, "gh_drawing_point", 30, Parts("X Y", ((Point)value).X, ((Point)value).Y));
            else if (value is PointF) Fill(item, "gh_drawing_pointf", 31, Parts("X Y", ((PointF)value).X, ((PointF)value).Y));
            else if (value is RectangleF) Fill(item, "gh_drawing_rectanglef", 35, Parts((RectangleF)value));
            else if (value is Color) Fill(item, "gh_drawing_color", 36, Parts((Color)value));
            else Fill(item, "gh_version", 80, Parts((Version)value));
            return this;
        }

        static void Fill(XElement item, string type, int code, object content) =>
            item.Add(new XAttribute("type_name", type), new XAttribute("type_code", code), content);

        static XElement Stream(byte[] bytes) => new XElement("stream", new XAttribute("length", bytes.Length), Convert.ToBase64String(bytes));
        static object Parts(RectangleF box) => Parts("X Y W H", box.X, box.Y, box.Width, box.Height);
        static object Parts(Color colour) => Parts("ARGB", $"{colour.A};{colour.R};{colour.G};{colour.B}");
        static object Parts(Version version) => Parts("Major Minor Revision", version.Major, version.Minor, version.Build);
        static object Parts(string names, params object[] values) => names.Split(' ').Zip(values, (name, value) => new XElement(name, value));

        IEnumerable<XElement> Children(string list, string name) =>
            element.Elements(list).Elements().Where(child => (string)child.Attribute("name") == name);

        XElement Append(string listName, string tag, string name, int? index)
        {
            if (element.Element(listName) == null && listName == "items")
                element.AddFirst(new XElement(listName));
            else if (element.Element(listName) == null)
                element.Add(new XElement(listName));
            var child = new XElement(tag, new XAttribute("name", name), index == null ? null : new XAttribute("index", index));
            XElement list = element.Element(listName);
            list.Add(child);
            list.SetAttributeValue("count", list.Elements().Count());
            return child;
        }
    }
}
