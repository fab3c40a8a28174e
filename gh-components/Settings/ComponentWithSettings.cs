using System;
using System.Linq;
using System.Windows.Forms;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>A component each of whose settings can be given a port, or lose it, by zooming in or from the menu.</summary>
    public abstract class ComponentWithSettings : Component, IGH_VariableParameterComponent
    {
        internal ComponentWithSettings(Ribbon panel, string name, string nickname, string guid, string description, string drawing)
            : base(panel, name, nickname, guid, description, drawing) { }

        Input NextSetting => Ports.OfSettings.FirstOrDefault(port => ParamOf(port) == null);

        public bool CanInsertParameter(GH_ParameterSide side, int index) => side == GH_ParameterSide.Input && NextSetting != null;

        // An input that this version does not know can go too.
        public bool CanRemoveParameter(GH_ParameterSide side, int index) =>
            side == GH_ParameterSide.Input && index < Params.Input.Count && !(Ports.InputOf(Params.Input[index]) is Input port && port.Setting == null);

        public IGH_Param CreateParameter(GH_ParameterSide side, int index) => NextSetting?.NewParam();

        public bool DestroyParameter(GH_ParameterSide side, int index) => true;

        public void VariableParameterMaintenance()
        {
            foreach (IGH_Param param in Params.Input)
            {
                param.Access = Ports.InputOf(param)?.Access ?? param.Access;
                param.Optional = Ports.InputOf(param)?.IsOptional ?? true;
            }
        }

        protected override void AppendAdditionalComponentMenuItems(ToolStripDropDown menu)
        {
            base.AppendAdditionalComponentMenuItems(menu);
            ToolStripDropDown settings = Menu_AppendItem(menu, "Settings as ports").DropDown;
            foreach (Input port in Ports.OfSettings.OrderBy(it => it.Name, StringComparer.Ordinal))
                Menu_AppendItem(settings, port.Name, (sender, click) => Toggle(port), true, ParamOf(port) != null).ToolTipText = port.Description;
        }

        IGH_Param ParamOf(Input port) => Params.Input.Find(param => param.Name == port.Name);

        void Toggle(Input port)
        {
            IGH_Param shown = ParamOf(port);
            RecordUndoEvent($"{(shown == null ? "Add" : "Remove")} {port.Name}");
            if (shown == null)
            {
                IGH_Param added = port.NewParam();
                int last = Params.Input.FindIndex(param => Ports.InputOf(param) == Ports.Rest);
                Params.RegisterInputParam(added, last < 0 ? Params.Input.Count : last);
                ValueLists.Offer(this, OnPingDocument(), new[] { added });
            }
            else
                Params.UnregisterInputParameter(shown, true);
            Params.OnParametersChanged();
            ExpireSolution(true);
        }
    }
}
