using System;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Types;

namespace Dauber.Components
{
    /// <summary>What one input holds, as branches of portions. A run takes one portion: an item, or a whole list.</summary>
    sealed class Feed
    {
        internal Feed(Input port, IGH_Param param)
        {
            Port = port;
            Param = param;
            TakesList = port.Access != GH_ParamAccess.item && param.Access != GH_ParamAccess.item;
            Paths = param.VolatileData.Paths.ToList();
            Branches = Paths.Select(path => param.VolatileData.get_Branch(path).Cast<IGH_Goo>().ToArray())
                .Select(items => TakesList ? new[] { items } : Array.ConvertAll(items, item => new[] { item })).ToList();
        }

        internal Input Port { get; }

        internal IGH_Param Param { get; }

        internal bool TakesList { get; private set; }

        internal List<GH_Path> Paths { get; private set; }

        internal List<IGH_Goo[][]> Branches { get; private set; }

        /// <summary>How strong its claim is to give the outputs their paths.</summary>
        internal int Depth => Paths.Count == 0 || (Paths.Count == 1 && Paths[0].Indices.SequenceEqual(new[] { 0 }))
            ? -1 : Paths.Max(path => path.Length) - (TakesList ? 1 : 0);

        /// <summary>Past the end, the last repeats.</summary>
        internal IGH_Goo[][] Branch(int index) => Branches.Count == 0 ? new IGH_Goo[0][] : Branches[Math.Min(index, Branches.Count - 1)];

        internal IGH_Goo[] Portion(int branch, int index)
        {
            IGH_Goo[][] portions = Branch(branch);
            return portions.Length == 0 ? new IGH_Goo[0] : portions[Math.Min(index, portions.Length - 1)];
        }

        /// <summary>
        /// Adds what a wire of one branch brings to every branch of the others, in the order of the wires. It does
        /// nothing where the user has reshaped the input, so that its branches are no longer those of its wires.
        /// </summary>
        internal Feed WithWiresJoined()
        {
            var wires = Param.Sources.Select(source => source.VolatileData).ToList();
            var wired = wires.SelectMany(data => data.Paths).Select(path => path.ToString());
            if (wires.Count < 2 || !new HashSet<string>(wired).SetEquals(Paths.Select(path => path.ToString())))
                return this;
            Paths = wires.OrderByDescending(data => data.Paths.Count).First().Paths.ToList();
            // A wire that brings nothing counts as a null, which stops the run.
            Func<IGH_Structure, int, IEnumerable<IGH_Goo>> part = (data, branch) => data.Paths.Count == 0 ? new IGH_Goo[1]
                : data.get_Branch(data.Paths[Math.Min(branch, data.Paths.Count - 1)]).Cast<IGH_Goo>().DefaultIfEmpty();
            Branches = Paths.Select((_, branch) => new[] { wires.SelectMany(data => part(data, branch)).ToArray() }).ToList();
            return this;
        }

        internal bool HasABranchForEachItemOf(Feed other) =>
            Paths.Count > other.Paths.Count && Paths.Count == other.Branches.Sum(items => items.Length) && Branches.All(portions => portions.Length <= 1);

        /// <summary>
        /// Gives each branch of a list the branches that describe it, each wrapped as one item: one for each of its
        /// items where there are so many, one of its own where there are so many, and otherwise all.
        /// </summary>
        internal void DealOutTo(Feed list)
        {
            var rest = new Queue<IGH_Goo>(Branches.Select(it => it[0].Length == 0 || it[0].Contains(null) ? null : new GH_ObjectWrapper(it[0])));
            int[] lengths = list.Branches.Select(portions => portions[0].Length).ToArray();
            int[] shares = rest.Count == lengths.Sum() ? lengths : rest.Count == lengths.Length ? Array.ConvertAll(lengths, _ => 1) : new[] { rest.Count };
            Branches = shares.Select(share => new[] { Array.ConvertAll(new int[share], _ => rest.Dequeue()) }).ToList();
            Paths = new List<GH_Path>();
        }

        /// <summary>Puts each branch where its item stands in the other.</summary>
        internal void FoldInto(Feed other)
        {
            var rest = new Queue<IGH_Goo[]>(Enumerable.Range(0, Branches.Count).Select(branch => Portion(branch, 0)));
            Branches = other.Branches.ConvertAll(items => Array.ConvertAll(items, _ => rest.Dequeue()));
            Paths = other.Paths;
            TakesList = false;
        }
    }
}
