using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using GH_IO.Serialization;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Types;

namespace Grasshopper.Kernel
{
    public interface IGH_DataAccess
    {
        int Iteration { get; }
        bool GetData<T>(int index, ref T destination);
        bool GetDataList<T>(int index, List<T> list);
        bool SetData(int paramIndex, object data);
        bool SetDataList(int paramIndex, IEnumerable data);
        bool SetDataTree(int paramIndex, IGH_DataTree tree);
        GH_Path ParameterTargetPath(int paramIndex);
    }

    public abstract class GH_Component : GH_ActiveObject
    {
        internal readonly List<StandInParam> Inputs = new List<StandInParam>(), Outputs = new List<StandInParam>();

        // As in Grasshopper, the ports are asked for before the constructor of a derived class has run.
        protected GH_Component(string name, string nickname, string description, string category, string subCategory)
            : base(name, nickname, description, category, subCategory)
        {
            RegisterInputParams(new GH_InputParamManager(this));
            RegisterOutputParams(new GH_OutputParamManager(this));
        }

        internal override IEnumerable<GH_ActiveObject> Downstream => Outputs;

        protected abstract void RegisterInputParams(GH_InputParamManager pManager);
        protected abstract void RegisterOutputParams(GH_OutputParamManager pManager);
        protected abstract void SolveInstance(IGH_DataAccess DA);

        public override bool Write(GH_IWriter writer)
        {
            base.Write(writer);
            for (int index = 0; index < Inputs.Count; index++)
                Inputs[index].Write(((Chunk)writer).Add("param_input", index));
            for (int index = 0; index < Outputs.Count; index++)
                Outputs[index].Write(((Chunk)writer).Add("param_output", index));
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            List<Chunk> saved = ((Chunk)reader).Chunks("param_input").Concat(((Chunk)reader).Chunks("param_output")).ToList();
            if (saved.Count != Inputs.Count + Outputs.Count)
                throw new FormatException($"{Name} was saved with other ports");
            return Inputs.Concat(Outputs).Zip(saved, (param, chunk) => param.Read(chunk)).All(read => read) && base.Read(reader);
        }

        internal override void Compute()
        {
            Inputs.ForEach(input => input.Solve());
            var empty = Inputs.Where(input => !input.Optional && !input.Data.Items.Any()).ToList();
            empty.ForEach(input => AddRuntimeMessage(GH_RuntimeMessageLevel.Warning, $"Input parameter {input.NickName} failed to collect data"));
            if (empty.Count == 0)
                SolveAll(Access.Match(this));
        }

        internal virtual void SolveAll(List<Access> passes) => passes.ForEach(SolveInstance);

        int Register(List<StandInParam> side, IGH_Param param)
        {
            side.Add((StandInParam)param);
            side.Last().Owner = this;
            side.Last().IsOutput = side == Outputs;
            return side.Count - 1;
        }

        protected class GH_InputParamManager
        {
            readonly GH_Component owner;

            internal GH_InputParamManager(GH_Component owner) { this.owner = owner; }

            public int AddParameter(IGH_Param param) => owner.Register(owner.Inputs, param);
        }

        protected class GH_OutputParamManager
        {
            readonly GH_Component owner;

            internal GH_OutputParamManager(GH_Component owner) { this.owner = owner; }

            public int AddParameter(IGH_Param param) => owner.Register(owner.Outputs, param);
        }
    }

    public abstract class GH_TaskCapableComponent<T> : GH_Component
    {
        CancellationTokenSource cancellation;

        protected GH_TaskCapableComponent(string name, string nickname, string description, string category, string subCategory)
            : base(name, nickname, description, category, subCategory) { }

        public bool UseTasks { get; set; }
        public bool InPreSolve { get; set; }
        protected List<Task<T>> TaskList { get; } = new List<Task<T>>();
        protected CancellationToken CancelToken => cancellation.Token;

        public void RequestTaskCancellation() => cancellation?.Cancel();

        // As in Grasshopper, there is a first pass only if there is more than one set of inputs.
        internal override void SolveAll(List<Access> passes)
        {
            cancellation = new CancellationTokenSource();
            InPreSolve = UseTasks && passes.Count > 1;
            if (InPreSolve)
                base.SolveAll(passes);
            InPreSolve = false;
            base.SolveAll(passes);
            TaskList.Clear();
        }
    }

    /// <summary>One set of inputs, matched as Grasshopper does: the last branch or item of a shorter input repeats.</summary>
    sealed class Access : IGH_DataAccess
    {
        readonly Thread thread = Thread.CurrentThread;
        GH_Component component;
        List<IGH_Goo>[] branches;
        GH_Path path;
        int item;

        public int Iteration { get; private set; }

        internal static List<Access> Match(GH_Component component)
        {
            var passes = new List<Access>();
            Tree longest = component.Inputs.Select(input => input.Data).OrderByDescending(tree => tree.Count).FirstOrDefault() ?? new Tree();
            for (int branch = 0; branch < Math.Max(1, longest.Count); branch++)
            {
                var branches = component.Inputs.Select(input => Repeating(input.Data, branch).Value ?? new List<IGH_Goo>()).ToArray();
                var counts = branches.Where((_, index) => component.Inputs[index].Access == GH_ParamAccess.item).Select(items => items.Count);
                GH_Path path = Repeating(longest, branch).Key ?? new GH_Path(0);
                for (int item = 0; item < counts.Concat(new[] { 1 }).Max(); item++)
                    passes.Add(new Access { component = component, branches = branches, path = path, item = item, Iteration = passes.Count });
            }
            return passes;
        }

        public bool GetData<T>(int index, ref T destination)
        {
            CheckUse(component.Inputs[index], GH_ParamAccess.item);
            return (destination = (T)Repeating(branches[index], item)) != null;
        }

        public bool GetDataList<T>(int index, List<T> list)
        {
            CheckUse(component.Inputs[index], GH_ParamAccess.list);
            list.AddRange(branches[index].Cast<T>());
            return list.Count > 0;
        }

        public GH_Path ParameterTargetPath(int paramIndex) =>
            component.Outputs[paramIndex].Access == GH_ParamAccess.item ? path : path.AppendElement(item);

        public bool SetData(int paramIndex, object data) => Set(paramIndex, GH_ParamAccess.item, path, new[] { data });

        public bool SetDataList(int paramIndex, IEnumerable data) => Set(paramIndex, GH_ParamAccess.list, ParameterTargetPath(paramIndex), data);

        public bool SetDataTree(int paramIndex, IGH_DataTree tree) =>
            ((DataTree<object>)tree).Branches.All(branch => Set(paramIndex, GH_ParamAccess.tree, branch.Key, branch.Value));

        static T Repeating<T>(List<T> items, int index) => items.ElementAtOrDefault(Math.Min(index, items.Count - 1));

        bool Set(int index, GH_ParamAccess access, GH_Path branch, IEnumerable data)
        {
            StandInParam output = component.Outputs[index];
            CheckUse(output, access);
            output.Data.Branch(branch).AddRange(data.Cast<object>().Select(output.Take));
            return true;
        }

        void CheckUse(StandInParam param, GH_ParamAccess access)
        {
            if (Thread.CurrentThread != thread || param.Access != access)
                throw new InvalidOperationException($"{param.Name} is used from another thread, or with the wrong access");
        }
    }
}
