using System;
using System.Linq;
using Grasshopper.Kernel;
using Grasshopper.Kernel.Data;
using Grasshopper.Kernel.Parameters;
using Grasshopper.Kernel.Types;

namespace Dauber.Components
{
    /// <summary>Replaces a retired component. Its parameters move over whole, with their wires, their data and their tree options.</summary>
    public abstract class Upgrader<T> : IGH_UpgradeObject where T : Retired, new()
    {
        public DateTime Version => new DateTime(2026, 12, 24);

        public Guid UpgradeFrom => new T().ComponentGuid;

        public Guid UpgradeTo => new T().NewSuccessor().ComponentGuid;

        public IGH_DocumentObject Upgrade(IGH_DocumentObject target, GH_Document document)
        {
            if (!(target is T retired))
                return null;
            Component successor = retired.NewSuccessor();
            successor.IsWired = true;
            successor.CreateAttributes();
            successor.Hidden = retired.Hidden;
            successor.Locked = retired.Locked;
            GH_UpgradeUtil.ReplaceInputParameters(retired, successor);
            GH_UpgradeUtil.ReplaceOutputParameters(retired, successor);
            successor.Params.Input.ToList().ForEach(param => Renew(successor, param));
            for (int index = 0; index < successor.Ports.Inputs.Count; index++)
            {
                Input port = successor.Ports.Inputs[index];
                if (!successor.Params.Input.Exists(param => param.Name == port.Name))
                    successor.Params.RegisterInputParam(port.NewParam(), index);
            }
            successor.DescribePorts();
            successor.Params.OnParametersChanged();
            GH_UpgradeUtil.SwapComponents(retired, successor, false);
            successor.Params.Input.ForEach(param => param.ExpireSolution(false));
            return successor;
        }

        static void Renew(Component successor, IGH_Param param)
        {
            Input port = successor.Ports.InputOf(param);
            IGH_Structure typed = Kind.TypedInto(param);
            param.NickName = param.NickName == param.Name ? port.Name : param.NickName;
            param.Name = port.Name;
            param.Access = port.Access;
            if (port.Setting != null && typed?.DataCount == 1 && SettingText.Spell(typed.AllData(false).First()?.ScriptVariable()) == SettingText.Spell(port.Default))
                typed.Clear();
            if (port.Kind == Kind.File)
                GivePicker(successor.Params, (Param_String)param, (Param_FilePath)port.NewParam());
            else if (port == successor.Ports.Rest && !successor.Ports.Inputs.Contains(port) && param.SourceCount + typed.DataCount == 0)
                successor.Params.UnregisterInputParameter(param, true);
        }

        static void GivePicker(GH_ComponentParamServer side, Param_String text, Param_FilePath picker)
        {
            foreach (GH_Path path in text.PersistentData.Paths)
                picker.PersistentData.AppendRange(text.PersistentData.get_Branch(path).Cast<GH_String>(), path);
            picker.NickName = text.NickName;
            picker.DataMapping = text.DataMapping;
            picker.Reverse = text.Reverse;
            picker.Simplify = text.Simplify;
            side.RegisterInputParam(picker, side.Input.IndexOf(text));
            GH_UpgradeUtil.MigrateSources(text, picker);
            side.UnregisterInputParameter(text, true);
        }
    }
}
