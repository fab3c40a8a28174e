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
            TakesList = port.Access == GH_ParamAccess.list && param.Access == GH_ParamAccess.list;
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

        /// <summary>Puts each branch where its item stands in the other.</summary>
        internal void FoldInto(Feed other)
        {
            var rest = new Queue<IGH_Goo[]>(Enumerable.Range(0, Branches.Count).Select(branch => Portion(branch, 0)));
            Branches = other.Branches.ConvertAll(items => Array.ConvertAll(items, _ => rest.Dequeue()));
            Paths = other.Paths;
            TakesList = false;
        }
    }

    /// <summary>One set of inputs, and where its results go.</summary>
    sealed class Pass
    {
        internal Dictionary<Feed, IGH_Goo[]> Portions { get; set; }

        /// <summary>The branch that an item is added to.</summary>
        internal GH_Path ItemPath { get; set; }

        /// <summary>The branch of a list, and the stem of a tree. No other pass has it.</summary>
        internal GH_Path ListPath { get; set; }

        /// <summary>Whether an empty branch left it nothing to work on, so that it gives an empty branch too.</summary>
        internal bool IsVacant => Portions.Any(it => it.Value.Length == 0 && !it.Key.TakesList && !it.Key.Param.Optional);
    }

    /// <summary>
    /// Matches the inputs' branches and items as Grasshopper does, with one rule more: where there is a branch
    /// for each of a list of moulds, bodies or toolpaths, each meets its own branch and no other.
    /// </summary>
    sealed class Matching
    {
        readonly List<Feed> feeds;
        readonly Feed principal;

        /// <param name="chosen">The input that the user made principal, if any.</param>
        internal Matching(IEnumerable<Feed> inputs, int chosen)
        {
            feeds = inputs.ToList();
            feeds.Where(feed => feed.Port.Kind.IsWorkpiece && !feed.TakesList).ToList().ForEach(Pair);
            principal = feeds.ElementAtOrDefault(chosen) ?? feeds.OrderByDescending(feed => feed.Depth).FirstOrDefault();
        }

        internal List<Remark> Remarks { get; } = new List<Remark>();

        internal IEnumerable<Pass> Passes()
        {
            bool onlyLists = feeds.All(feed => feed.TakesList);
            for (int branch = 0; branch == 0 || feeds.Any(feed => branch < feed.Paths.Count); branch++)
            {
                GH_Path path = PathOf(branch);
                for (int item = 0; item == 0 || feeds.Any(feed => item < feed.Branch(branch).Length); item++)
                    yield return new Pass
                    {
                        Portions = feeds.ToDictionary(feed => feed, feed => feed.Portion(branch, item)),
                        ItemPath = path,
                        ListPath = onlyLists ? path : path.AppendElement(item),
                    };
            }
        }

        // Numbers that are grafted against a list are left to meet every item: that is how a study is set up.
        void Pair(Feed pieces)
        {
            List<Feed> partners = feeds.FindAll(feed => feed.TakesList || feed.Port.Kind.IsWorkpiece);
            if (partners.Any(feed => feed.HasABranchForEachItemOf(pieces)))
                feeds.FindAll(feed => feed.HasABranchForEachItemOf(pieces)).ForEach(feed => feed.FoldInto(pieces));
            Feed crossed = partners.Find(feed => feed.Paths.Count > Math.Max(1, pieces.Paths.Count));
            if (crossed != null && pieces.Branches.Any(items => items.Length > 1))
                Remarks.Add(new Remark(GH_RuntimeMessageLevel.Remark,
                    $"{pieces.Param.Name} has {pieces.Branches.Sum(items => items.Length)} items and {crossed.Param.Name} has {crossed.Paths.Count} branches, " +
                    "so items meet several branches. To pair them, give one branch for each item."));
        }

        GH_Path PathOf(int branch)
        {
            if (principal == null || principal.Paths.Count == 0)
                return new GH_Path(branch);
            int last = principal.Paths.Count - 1;
            return branch <= last ? principal.Paths[branch] : principal.Paths[last].Increment(principal.Paths[last].Length - 1, branch - last);
        }
    }
}
