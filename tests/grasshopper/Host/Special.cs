using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using GH_IO.Serialization;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Types;

namespace Grasshopper.Kernel.Special
{
    public class GH_ValueListItem
    {
        public GH_ValueListItem(string name, string expression)
        {
            Name = name;
            Expression = expression;
        }

        public string Name { get; set; }
        public string Expression { get; set; }
    }

    public class GH_ValueList : GH_Param<IGH_Goo>
    {
        const int DropDown = 1;

        int selected;

        public GH_ValueList() : base("Value List", "List", "Provides a list of preset values to choose from", "Params", "Input") { }

        public List<GH_ValueListItem> ListItems { get; } = new List<GH_ValueListItem> { new GH_ValueListItem("One", "1") };
        public override Guid ComponentGuid => new Guid("00027467-0d24-4fa7-b178-8dc0ac5f42ec");

        public void SelectItem(int index)
        {
            selected = index;
            Expire();
        }

        public override bool Write(GH_IWriter writer)
        {
            base.Write(writer);
            Chunk chunk = ((Chunk)writer).Set("Hidden", false).Set("ListCount", ListItems.Count).Set("ListMode", DropDown);
            for (int index = 0; index < ListItems.Count; index++)
                chunk.Add("ListItem", index).Set("Expression", ListItems[index].Expression).Set("Name", ListItems[index].Name).Set("Selected", index == selected);
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            List<Chunk> items = ((Chunk)reader).Chunks("ListItem").ToList();
            ListItems.Clear();
            ListItems.AddRange(items.Select(item => new GH_ValueListItem(item.GetString("Name"), item.GetString("Expression"))));
            selected = items.FindIndex(item => bool.Parse(item.GetString("Selected")));
            return base.Read(reader);
        }

        internal override void Compute() => Data.Branch(new GH_Path(0)).Add(new GH_String(ListItems[selected].Expression.Trim('"')));
    }

    sealed class Slider : GH_Param<GH_Number>
    {
        internal double Value { get; set; }
        internal double Least { get; set; }
        internal double Most { get; set; }
        internal int Digits { get; set; }

        public Slider() : base("Number Slider", "", "Numeric slider for single values", "Params", "Input") { }

        public override Guid ComponentGuid => new Guid("57da07bd-ecab-415d-9d86-af36d7073abc");

        public override bool Write(GH_IWriter writer)
        {
            base.Write(writer);
            ((Chunk)writer).Add("Slider").Set("Digits", Digits).Set("GripDisplay", 1).Set("Interval", Digits == 0 ? 1 : 0)
                .Set("Max", Most).Set("Min", Least).Set("SnapCount", 0).Set("Value", Value);
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            Chunk slider = ((Chunk)reader)["Slider"];
            Least = slider.GetNumber("Min");
            Most = slider.GetNumber("Max");
            Digits = (int)slider.GetNumber("Digits");
            Value = Math.Max(Least, Math.Min(Most, Math.Round(slider.GetNumber("Value"), Digits)));
            return base.Read(reader);
        }

        internal override void Compute() => Data.Branch(new GH_Path(0)).Add(new GH_Number(Value));
    }

    sealed class Toggle : GH_Param<GH_Boolean>
    {
        internal bool Value;

        public Toggle() : base("Boolean Toggle", "", "Boolean (true/false) toggle", "Params", "Input") { }

        public override Guid ComponentGuid => new Guid("2e78987b-9dfb-42a2-8b76-3923ac8bd91a");

        public override bool Write(GH_IWriter writer) => base.Write(((Chunk)writer).Set("ToggleValue", Value));

        public override bool Read(GH_IReader reader)
        {
            Value = bool.Parse(reader.GetString("ToggleValue"));
            return base.Read(reader);
        }

        internal override void Compute() => Data.Branch(new GH_Path(0)).Add(new GH_Boolean(Value));
    }

    /// <summary>A panel, which gives an item for each line of its text, or shows what is wired to it.</summary>
    sealed class TextPanel : GH_Param<IGH_Goo>
    {
        internal string Text = "";

        public TextPanel() : base("Panel", "", "A panel for custom notes and text values", "Params", "Input") { }

        public override Guid ComponentGuid => new Guid("59e0b89a-e487-49f8-bab8-b5bab16be14c");

        internal override Tree Typed
        {
            get
            {
                var lines = new Tree();
                lines.Branch(new GH_Path(0)).AddRange(Text.Split('\n').Select(line => new GH_String(line)));
                return lines;
            }
        }

        public override bool Write(GH_IWriter writer)
        {
            base.Write(writer);
            var chunk = (Chunk)writer;
            chunk["Attributes"].Set("MarginLeft", 0).Set("MarginRight", 0).Set("MarginTop", 0);
            chunk.Set("ScrollRatio", 0.0).Set("UserText", Text).Add("PanelProperties").Set("Colour", Color.FromArgb(255, 255, 250, 90))
                .Set("DrawIndices", false).Set("DrawPaths", false).Set("Multiline", false).Set("SpecialCodes", false).Set("Stream", false).Set("Wrap", true);
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            Text = reader.GetString("UserText");
            return base.Read(reader);
        }
    }
}
