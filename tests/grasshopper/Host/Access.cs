using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Types;

namespace Grasshopper.Kernel
{
    public interface IGH_DataAccess
    {
        int Iteration { get; }
        void DisableGapLogic();
        bool GetData<T>(int index, ref T destination);
        bool GetDataList<T>(int index, List<T> list);
        bool SetData(int paramIndex, object data);
        bool SetDataList(int paramIndex, IEnumerable data);
    }

    /// <summary>
    /// One set of inputs, matched as Grasshopper does: the last branch or item of a shorter input repeats, so
    /// each item of a list meets every branch of a tree. Outputs take their paths from the deepest input.
    /// </summary>
    sealed class Access : IGH_DataAccess
    {
        readonly HashSet<int> assigned = new HashSet<int>();
        List<StandInParam> inputs, outputs;
        List<IGH_Goo>[] branches;
        GH_Path path;
        int item;

        public int Iteration { get; private set; }

        internal static List<Access> Match(GH_Component component)
        {
            var passes = new List<Access>();
            List<StandInParam> inputs = component.Inputs, outputs = component.Outputs;
            Tree principal = (inputs.ElementAtOrDefault(component.PrincipalParameterIndex) ?? inputs.OrderByDescending(Rank).FirstOrDefault())?.Data ?? new Tree();
            GH_Path path = new GH_Path(-1);
            for (int branch = 0; branch < inputs.Select(input => input.Data.Count).Concat(new[] { 1 }).Max(); branch++)
            {
                var branches = inputs.Select(input => Repeating(input.Data, branch).Value ?? new List<IGH_Goo>()).ToArray();
                var counts = branches.Where((_, index) => inputs[index].Access == GH_ParamAccess.item).Select(items => items.Count);
                path = branch < principal.Count ? principal[branch].Key : path.Increment(path.Length - 1, 1);
                for (int item = 0; item < counts.Concat(new[] { 1 }).Max(); item++)
                    passes.Add(new Access { inputs = inputs, outputs = outputs, branches = branches, path = path, item = item, Iteration = passes.Count });
            }
            return passes;
        }

        public void DisableGapLogic() => assigned.UnionWith(Enumerable.Range(0, outputs.Count));
        public bool GetData<T>(int index, ref T destination) => (destination = (T)Repeating(branches[index], item)) != null;

        public bool GetDataList<T>(int index, List<T> list)
        {
            list.AddRange(branches[index].Cast<T>());
            return true;
        }

        public bool SetData(int paramIndex, object data) => Set(paramIndex, path, new[] { data });

        public bool SetDataList(int paramIndex, IEnumerable data) =>
            Set(paramIndex, inputs.Any(input => input.Access == GH_ParamAccess.item) ? path.AppendElement(item) : path, data);

        /// <summary>An output that was not set gets a null or an empty branch.</summary>
        internal void FillGaps()
        {
            bool starved = inputs.Where((input, index) => input.Access == GH_ParamAccess.item && !input.Optional && branches[index].Count == 0).Any();
            foreach (int index in Enumerable.Range(0, outputs.Count).Except(assigned).ToList())
            {
                if (outputs[index].Access == GH_ParamAccess.list)
                    SetDataList(index, new object[0]);
                else if (outputs[index].Access == GH_ParamAccess.item)
                    Set(index, path, new object[starved ? 0 : 1]);
            }
        }

        static int Rank(StandInParam input) => input.Data.All(branch => branch.Key.ToString() == "{0}") ? int.MinValue
            : input.Data.Max(branch => branch.Key.Length) - (input.Access == GH_ParamAccess.list ? 1 : 0);

        static T Repeating<T>(List<T> items, int index) => items.ElementAtOrDefault(Math.Min(index, items.Count - 1));

        bool Set(int index, GH_Path branch, IEnumerable data)
        {
            assigned.Add(index);
            return outputs[index].AddVolatileDataList(branch, data);
        }
    }
}
