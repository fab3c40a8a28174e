using System;
using System.Collections.Generic;
using System.Linq;
using System.Xml.Linq;
using GH_IO.Serialization;

namespace Grasshopper.Kernel.Undo
{
    public interface IGH_UndoAction
    {
        void Undo(GH_Document doc);
        void Redo(GH_Document doc);
    }

    public class GH_UndoRecord
    {
        internal readonly List<IGH_UndoAction> Steps = new List<IGH_UndoAction>();

        public GH_UndoRecord(string name) { }

        public int ActionCount => Steps.Count;
        public void AddAction(IGH_UndoAction action) => Steps.Add(action);
    }

    public class GH_UndoServer
    {
        readonly GH_Document owner;
        readonly Stack<GH_UndoRecord> done = new Stack<GH_UndoRecord>(), undone = new Stack<GH_UndoRecord>();

        public GH_UndoServer(GH_Document owner) { this.owner = owner; }

        public int UndoCount => done.Count;

        public void PushUndoRecord(GH_UndoRecord record)
        {
            done.Push(record);
            undone.Clear();
        }

        public bool MergeRecords(int count)
        {
            for (; count > 1; count--)
            {
                GH_UndoRecord later = done.Pop();
                done.Peek().Steps.AddRange(later.Steps);
            }
            return true;
        }

        public void PerformUndo()
        {
            undone.Push(done.Pop());
            Enumerable.Reverse(undone.Peek().Steps).ToList().ForEach(step => step.Undo(owner));
        }

        public void PerformRedo()
        {
            done.Push(undone.Pop());
            done.Peek().Steps.ForEach(step => step.Redo(owner));
        }

        internal void Record(IGH_UndoAction action)
        {
            PushUndoRecord(new GH_UndoRecord(""));
            done.Peek().AddAction(action);
        }
    }

    /// <summary>
    /// A step that swaps what is with what was. As in Grasshopper, objects are known by their identities and kept
    /// as archives, so they come back as new instances. It is no type of McNeel's.
    /// </summary>
    public abstract class StandInAction : IGH_UndoAction
    {
        internal readonly Guid Target;

        internal StandInAction(IGH_DocumentObject target) { Target = ((GH_DocumentObject)target).Instance; }

        public void Undo(GH_Document doc) => Swap(doc, doc.WithPorts.FirstOrDefault(it => it.Instance == Target));
        public void Redo(GH_Document doc) => Undo(doc);

        internal abstract void Swap(GH_Document document, GH_ActiveObject target);

        internal static Chunk Archived(GH_DocumentObject target)
        {
            var chunk = new Chunk(new XElement("chunk"));
            target.Write(chunk);
            return chunk;
        }
    }

    sealed class ChangeAction : StandInAction
    {
        Chunk other;

        internal ChangeAction(GH_DocumentObject target) : base(target) { other = Archived(target); }

        internal override void Swap(GH_Document document, GH_ActiveObject target)
        {
            Chunk present = Archived(target);
            target.Read(other);
            other = present;
            document.Relink();
            target.Expire();
        }
    }
}

namespace Grasshopper.Kernel.Undo.Actions
{
    public class GH_AddObjectAction : StandInAction
    {
        readonly Type type;
        Chunk removed;

        public GH_AddObjectAction(IGH_DocumentObject obj) : base(obj) { type = obj.GetType(); }

        internal override void Swap(GH_Document document, GH_ActiveObject target)
        {
            if (target != null)
            {
                removed = Archived(target);
                document.Remove(target);
                return;
            }
            var restored = (GH_ActiveObject)Activator.CreateInstance(type);
            restored.Read(removed);
            document.AddObject(restored, false);
            document.Relink();
        }
    }

    public class GH_WireAction : StandInAction
    {
        Guid[] other;

        public GH_WireAction(IGH_Param param) : base(param) { other = SourcesOf((StandInParam)param); }

        internal override void Swap(GH_Document document, GH_ActiveObject target)
        {
            var param = (StandInParam)target;
            param.SavedWires = other;
            other = SourcesOf(param);
            param.Unplug();
            document.Relink();
        }

        static Guid[] SourcesOf(StandInParam param) => param.Wires.Select(source => source.Instance).ToArray();
    }
}
