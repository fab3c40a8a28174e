using System;
using System.Collections.Generic;

namespace Grasshopper.Kernel
{
    public interface IGH_UpgradeObject
    {
        DateTime Version { get; }
        Guid UpgradeFrom { get; }
        Guid UpgradeTo { get; }
        IGH_DocumentObject Upgrade(IGH_DocumentObject target, GH_Document document);
    }

    public class GH_UpgradeUtil
    {
        public static void ReplaceInputParameters(IGH_Component source, IGH_Component target) => Move(source.Params.Input, target, target.Params.Input);
        public static void ReplaceOutputParameters(IGH_Component source, IGH_Component target) => Move(source.Params.Output, target, target.Params.Output);

        public static int MigrateSources(IGH_Param from, IGH_Param to)
        {
            ((StandInParam)from).Wires.ForEach(to.AddSource);
            ((StandInParam)from).Unplug();
            return to.SourceCount;
        }

        public static bool SwapComponents(IGH_Component oldComponent, IGH_Component newComponent, bool migrateParameters)
        {
            if (migrateParameters)
                throw new NotSupportedException("McNeel's pages do not say how parameters are migrated");
            GH_Document document = ((GH_Component)oldComponent).Document;
            newComponent.Attributes.Pivot = oldComponent.Attributes.Pivot;
            document.Remove((GH_Component)oldComponent);
            return document.AddObject(newComponent, false);
        }

        static void Move(List<IGH_Param> from, IGH_Component target, List<IGH_Param> to)
        {
            to.Clear();
            from.ForEach(param => target.Params.Adopt(to, param, to.Count));
            from.Clear();
        }
    }
}
