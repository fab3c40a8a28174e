using System;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Types;

namespace Dauber.Components
{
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
            foreach (Feed tree in feeds.Where(feed => feed.Port.Describes != null))
                tree.DealOutTo(feeds.Find(feed => feed.Port == tree.Port.Describes));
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
