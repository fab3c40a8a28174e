using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Special;
using Grasshopper.Kernel.Undo;
using Grasshopper.Kernel.Undo.Actions;

namespace Dauber.Components
{
    /// <summary>Wires a value list to each choice that has just been put on the canvas, in the same step of undo.</summary>
    static class ValueLists
    {
        const float Width = 220, HalfHeight = 11;
        const int DelayMilliseconds = 1;

        // Not at once: Grasshopper may record the step that brought the ports only after it has told the component.
        internal static void Offer(Component component, GH_Document document, IEnumerable<IGH_Param> inputs)
        {
            List<IGH_Param> choices = inputs.Where(param => component.Ports.InputOf(param).Kind.Words != null).ToList();
            if (choices.Count > 0)
                document?.ScheduleSolution(DelayMilliseconds, _ => Wire(component, choices, document));
        }

        static void Wire(Component component, List<IGH_Param> choices, GH_Document document)
        {
            if (!document.Objects.Contains(component))
                return;
            component.Attributes.ExpireLayout();
            component.Attributes.PerformLayout();
            var record = new GH_UndoRecord("Add value lists");
            foreach (IGH_Param param in choices.Where(it => it.SourceCount == 0 && component.Params.Input.Contains(it)))
            {
                GH_ValueList list = For(component.Ports.InputOf(param));
                if (list == null)
                    continue;
                PointF grip = param.Attributes.InputGrip;
                list.CreateAttributes();
                list.Attributes.Pivot = new PointF(grip.X - Width, grip.Y - HalfHeight);
                document.AddObject(list, false);
                record.AddAction(new GH_AddObjectAction(list));
                record.AddAction(new GH_WireAction(param));
                param.AddSource(list);
            }
            if (record.ActionCount == 0)
                return;
            document.UndoServer.PushUndoRecord(record);
            if (document.UndoServer.UndoCount > 1)
                document.UndoServer.MergeRecords(2);
            component.ExpireSolution(false);
        }

        /// <summary>A list of the port's words; null if only the native library knows them and it is missing.</summary>
        static GH_ValueList For(Input port)
        {
            string[] words;
            try { words = port.Kind.Words(); }
            catch (DllNotFoundException) { return null; }
            var list = new GH_ValueList { NickName = "" };
            list.ListItems.Clear();
            list.ListItems.AddRange(words.Select(word => new GH_ValueListItem(word, $"\"{word}\"")));
            list.SelectItem(Math.Max(0, Array.IndexOf(words, SettingText.Spell(port.Default))));
            return list;
        }
    }
}
