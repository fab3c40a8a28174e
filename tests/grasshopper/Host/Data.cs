using System.Collections;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel.Types;

namespace Grasshopper.Kernel.Data
{
    public class GH_Path
    {
        public GH_Path(int index) : this(new[] { index }) { }
        public GH_Path(params int[] args) { Indices = args; }

        public int[] Indices { get; }
        public int Length => Indices.Length;

        public GH_Path AppendElement(int index) => new GH_Path(Indices.Concat(new[] { index }).ToArray());
        public GH_Path Increment(int index, int offset) => new GH_Path(Indices.Select((step, at) => at == index ? step + offset : step).ToArray());
        public int CompareTo(GH_Path other) => Indices.Zip(other.Indices, (a, b) => a - b).Concat(new[] { Length - other.Length }).FirstOrDefault(gap => gap != 0);
        public override string ToString() => $"{{{string.Join(";", Indices)}}}";

        internal static GH_Path Parse(string text) => new GH_Path(text.Trim('{', '}').Split(';').Select(int.Parse).ToArray());
    }

    public interface IGH_StructureEnumerator : IEnumerable<IGH_Goo> { }

    public interface IGH_Structure
    {
        int DataCount { get; }
        IList<GH_Path> Paths { get; }
        IGH_StructureEnumerator AllData(bool skipNulls);
        void Clear();

        // Grasshopper is written in Visual Basic, whose indexed properties C# calls so.
        IList get_Branch(GH_Path path);
    }

    public class GH_Structure<T> : IGH_Structure where T : IGH_Goo
    {
        internal readonly Tree Tree = new Tree();

        public int DataCount => Tree.Items.Count();
        public IList<GH_Path> Paths => Tree.ConvertAll(branch => branch.Key);

        public void Append(T data) => Tree.Branch(Paths.LastOrDefault() ?? new GH_Path(0)).Add(data);
        public void AppendRange(IEnumerable<T> data, GH_Path path) => Tree.Branch(path).AddRange(data.Cast<IGH_Goo>());
        public void Clear() => Tree.Clear();
        public IList get_Branch(GH_Path path) => Tree.Find(branch => branch.Key.CompareTo(path) == 0).Value;

        public IGH_StructureEnumerator AllData(bool skipNulls)
        {
            var items = new Items();
            items.AddRange(Tree.Items.Where(item => item != null || !skipNulls));
            return items;
        }

        sealed class Items : List<IGH_Goo>, IGH_StructureEnumerator { }
    }

    /// <summary>Branches in the order of their paths, whatever the order in which they were made.</summary>
    sealed class Tree : List<KeyValuePair<GH_Path, List<IGH_Goo>>>
    {
        internal IEnumerable<IGH_Goo> Items => this.SelectMany(branch => branch.Value);

        internal List<IGH_Goo> Branch(GH_Path path)
        {
            int last = FindLastIndex(branch => branch.Key.CompareTo(path) <= 0);
            if (last < 0 || this[last].Key.CompareTo(path) != 0)
                Insert(++last, new KeyValuePair<GH_Path, List<IGH_Goo>>(path, new List<IGH_Goo>()));
            return this[last].Value;
        }
    }
}
