using System;
using System.Drawing;
using System.Reflection;
using System.Runtime.CompilerServices;
using Grasshopper;
using Grasshopper.Kernel;

[assembly: AssemblyTitle("Dauber for Grasshopper")]
[assembly: AssemblyVersion(Dauber.Native.Version)]
[assembly: InternalsVisibleTo("Dauber.Tests")]
// An assembly that is loaded from memory has no folder in which to find the native library.
[assembly: GH_Loading(GH_LoadingDemand.ForceDirect)]

namespace Dauber.Components
{
    /// <summary>What Grasshopper shows and records about the plug-in.</summary>
    public sealed class PlugIn : GH_AssemblyInfo
    {
        internal const string Tab = "Dauber";

        internal const string Logo =
            "grey fill M1 22 Q12 4 23 22 Z; clay bold M3 16 Q8 9.5 13 10.5; ink fill M12 1 L19 1 L19 5 L17 8 L14 8 L12 5 Z";

        public override string Name => Tab;

        public override string Description => "Checked machine programs for 3D printing on things that are not flat.";

        public override Guid Id => new Guid("6f0d6a52-8d0b-4a4e-9b53-0da0be71c001");

        public override string Version => Native.Version;

        public override string AuthorName => "The Dauber project";

        public override Bitmap Icon => Icons.Draw(Logo);
    }

    /// <summary>Gives the tab its icon. It leaves the native library alone, so the components appear without it.</summary>
    public sealed class TabIcon : GH_AssemblyPriority
    {
        public override GH_LoadingInstruction PriorityLoad()
        {
            Instances.ComponentServer.AddCategoryIcon(PlugIn.Tab, Icons.Draw(PlugIn.Logo));
            Instances.ComponentServer.AddCategorySymbolName(PlugIn.Tab, 'D');
            return GH_LoadingInstruction.Proceed;
        }
    }

    /// <summary>The tab's panels, in the order of work.</summary>
    enum Ribbon { Files = 1, Surface, Mould, Shell, Mandrel, Sleeve, Lattice, Toolpath, Machine }

    static class RibbonNames
    {
        /// <summary>Grasshopper sorts panels by name, so each is led by its number.</summary>
        internal static string Title(this Ribbon panel) => $"{(int)panel} {panel}";
    }
}
