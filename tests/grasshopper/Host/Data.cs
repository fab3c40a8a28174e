using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Types;

namespace Grasshopper.Kernel.Data
{
    public class GH_Path
    {
        internal readonly int[] Steps;

        internal GH_Path(params int[] steps) { Steps = steps; }

        public GH_Path AppendElement(int index) => new GH_Path(Steps.Concat(new[] { index }).ToArray());
        public override string ToString() => $"{{{string.Join(";", Steps)}}}";
    }

    public interface IGH_DataTree { }

    public interface IGH_StructureEnumerator : IEnumerable<IGH_Goo> { }

    public interface IGH_Structure
    {
        IGH_StructureEnumerator AllData(bool skipNulls);
    }

    public class GH_Structure<T> : IGH_Structure where T : IGH_Goo
    {
        internal readonly Tree Tree = new Tree();

        public void Append(T data) => Tree.Branch(new GH_Path(0)).Add(data);

        public IGH_StructureEnumerator AllData(bool skipNulls)
        {
            var items = new Items();
            items.AddRange(Tree.Items.Where(item => item != null || !skipNulls));
            return items;
        }

        sealed class Items : List<IGH_Goo>, IGH_StructureEnumerator { }
    }

    sealed class Tree : List<KeyValuePair<GH_Path, List<IGH_Goo>>>
    {
        internal IEnumerable<IGH_Goo> Items => this.SelectMany(branch => branch.Value);

        internal List<IGH_Goo> Branch(GH_Path path)
        {
            if (!Exists(branch => branch.Key.Steps.SequenceEqual(path.Steps)))
                Add(new KeyValuePair<GH_Path, List<IGH_Goo>>(path, new List<IGH_Goo>()));
            return Find(branch => branch.Key.Steps.SequenceEqual(path.Steps)).Value;
        }
    }
}

namespace Grasshopper
{
    public class DataTree<T> : IGH_DataTree
    {
        internal readonly List<KeyValuePair<GH_Path, List<T>>> Branches = new List<KeyValuePair<GH_Path, List<T>>>();

        public void AddRange(IEnumerable<T> data, GH_Path path) => Branches.Add(new KeyValuePair<GH_Path, List<T>>(path, data.ToList()));
    }
}
