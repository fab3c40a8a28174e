using System;
using System.Drawing;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Special;

namespace Dauber.Components
{
    /// <summary>Wires a value list to each choice of a component that has just been placed.</summary>
    static class ValueLists
    {
        const float Width = 220, HalfHeight = 11;

        internal static void Offer(Component component, GH_Document document)
        {
            foreach (Input port in component.Ports.Inputs.Where(it => it.Kind.Words != null && it.Param.SourceCount == 0))
            {
                GH_ValueList list = For(port);
                if (list == null)
                    continue;
                component.Attributes.ExpireLayout();
                component.Attributes.PerformLayout();
                PointF grip = port.Param.Attributes.InputGrip;
                list.CreateAttributes();
                list.Attributes.Pivot = new PointF(grip.X - Width, grip.Y - HalfHeight);
                document.AddObject(list, false);
                port.Param.AddSource(list);
            }
        }

        /// <summary>A list of the port's words; null if only the native library knows them and it is missing.</summary>
        internal static GH_ValueList For(Port port)
        {
            string[] words;
            try { words = port.Kind.Words(); }
            catch (DllNotFoundException) { return null; }
            var list = new GH_ValueList { NickName = "" };
            list.ListItems.Clear();
            list.ListItems.AddRange(words.Select(word => new GH_ValueListItem(word, $"\"{word}\"")));
            list.SelectItem(Math.Max(0, Array.IndexOf(words, port.FirstChoice)));
            return list;
        }
    }
}
