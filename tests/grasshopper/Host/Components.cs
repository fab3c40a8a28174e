using System;
using System.Collections.Generic;
using System.Linq;
using System.Windows.Forms;
using GH_IO.Serialization;

namespace Grasshopper.Kernel
{
    public enum GH_ParameterSide { Input = 0, Output = 1 }

    public interface IGH_Component : IGH_ActiveObject
    {
        GH_ComponentParamServer Params { get; }
    }

    public interface IGH_VariableParameterComponent
    {
        bool CanInsertParameter(GH_ParameterSide side, int index);
        bool CanRemoveParameter(GH_ParameterSide side, int index);
        IGH_Param CreateParameter(GH_ParameterSide side, int index);
        bool DestroyParameter(GH_ParameterSide side, int index);
        void VariableParameterMaintenance();
    }

    public abstract class GH_Component : GH_ActiveObject, IGH_Component
    {
        // As in Grasshopper, the ports are asked for before the constructor of a derived class has run.
        protected GH_Component(string name, string nickname, string description, string category, string subCategory)
            : base(name, nickname, description, category, subCategory)
        {
            Params = new GH_ComponentParamServer(this);
            RegisterInputParams(new GH_InputParamManager(this));
            RegisterOutputParams(new GH_OutputParamManager(this));
        }

        public GH_ComponentParamServer Params { get; }
        public bool Hidden { get; set; }
        public int PrincipalParameterIndex { get; set; } = -1;
        internal List<StandInParam> Inputs => Params.Input.Cast<StandInParam>().ToList();
        internal List<StandInParam> Outputs => Params.Output.Cast<StandInParam>().ToList();
        internal override IEnumerable<GH_ActiveObject> Downstream => Outputs;

        protected abstract void RegisterInputParams(GH_InputParamManager pManager);
        protected abstract void RegisterOutputParams(GH_OutputParamManager pManager);
        protected abstract void SolveInstance(IGH_DataAccess DA);
        protected virtual void AppendAdditionalComponentMenuItems(ToolStripDropDown menu) { }

        public override bool Write(GH_IWriter writer)
        {
            base.Write(writer);
            Params.Save((Chunk)writer);
            return true;
        }

        public override bool Read(GH_IReader reader)
        {
            Params.Load((Chunk)reader);
            (this as IGH_VariableParameterComponent)?.VariableParameterMaintenance();
            return base.Read(reader);
        }

        internal ToolStripDropDown Menu()
        {
            var menu = new ToolStripDropDown();
            AppendAdditionalComponentMenuItems(menu);
            return menu;
        }

        internal override void Compute()
        {
            Inputs.ForEach(input => input.Solve());
            var empty = Inputs.Where(input => !input.Optional && !input.Data.Items.Any()).ToList();
            empty.ForEach(input => AddRuntimeMessage(GH_RuntimeMessageLevel.Warning, $"Input parameter {input.NickName} failed to collect data"));
            if (empty.Count == 0)
                SolveAll();
            Outputs.ForEach(output => output.Remap());
        }

        internal virtual void SolveAll()
        {
            foreach (Access pass in Access.Match(this))
            {
                SolveInstance(pass);
                pass.FillGaps();
            }
        }

        protected class GH_InputParamManager
        {
            readonly GH_ComponentParamServer ports;

            internal GH_InputParamManager(GH_Component owner) { ports = owner.Params; }

            public int AddParameter(IGH_Param param) => ports.RegisterInputParam(param, ports.Input.Count) ? ports.Input.Count - 1 : -1;
        }

        protected class GH_OutputParamManager
        {
            readonly GH_ComponentParamServer ports;

            internal GH_OutputParamManager(GH_Component owner) { ports = owner.Params; }

            public int AddParameter(IGH_Param param) => ports.Adopt(ports.Output, param, ports.Output.Count) ? ports.Output.Count - 1 : -1;
        }
    }

    public abstract class GH_TaskCapableComponent<T> : GH_Component
    {
        protected GH_TaskCapableComponent(string name, string nickname, string description, string category, string subCategory)
            : base(name, nickname, description, category, subCategory) { }

        public bool UseTasks { get; set; }
        public bool InPreSolve { get; set; }

        // As in Grasshopper, there is a first pass only if there is more than one set of inputs.
        internal override void SolveAll()
        {
            List<Access> passes = Access.Match(this);
            InPreSolve = UseTasks && passes.Count > 1;
            if (InPreSolve)
                passes.ForEach(SolveInstance);
            InPreSolve = false;
            base.SolveAll();
        }
    }

    public class GH_ComponentParamServer
    {
        /// <summary>Makes a parameter from its GUID.</summary>
        internal static Func<Guid, GH_ActiveObject> Emit { get; set; }

        readonly GH_Component owner;

        internal GH_ComponentParamServer(GH_Component owner) { this.owner = owner; }

        public List<IGH_Param> Input { get; } = new List<IGH_Param>();
        public List<IGH_Param> Output { get; } = new List<IGH_Param>();
        bool Vary => owner is IGH_VariableParameterComponent;

        public bool RegisterInputParam(IGH_Param new_param, int at_index) => Adopt(Input, new_param, at_index);
        public void OnParametersChanged() { }

        public bool UnregisterInputParameter(IGH_Param param, bool isolate)
        {
            if (isolate)
                ((StandInParam)param).Unplug();
            return Input.Remove(param);
        }

        internal bool Adopt(List<IGH_Param> side, IGH_Param param, int index)
        {
            side.Insert(index, param);
            ((StandInParam)param).Owner = owner;
            ((StandInParam)param).IsOutput = side == Output;
            return true;
        }

        // Ports that can vary are saved in another form, with their types. Neither form is read as the other.
        internal void Save(Chunk container)
        {
            Chunk chunk = Vary ? container.Add("ParameterData") : container;
            Save(chunk, "Input", Input);
            Save(chunk, "Output", Output);
        }

        internal void Load(Chunk container)
        {
            Chunk chunk = Vary ? container["ParameterData"] : container;
            Load(chunk, "Input", Input);
            Load(chunk, "Output", Output);
        }

        string ChunkName(string side) => Vary ? side + "Param" : "param_" + side.ToLowerInvariant();

        void Save(Chunk chunk, string side, List<IGH_Param> ports)
        {
            if (Vary)
                chunk.Set(side + "Count", ports.Count);
            for (int index = 0; index < ports.Count; index++)
            {
                if (Vary)
                    chunk.Set(side + "Id", ((StandInParam)ports[index]).ComponentGuid, index);
                ((StandInParam)ports[index]).Write(chunk.Add(ChunkName(side), index));
            }
        }

        void Load(Chunk chunk, string side, List<IGH_Param> ports)
        {
            if (Vary)
            {
                ports.ForEach(param => ((StandInParam)param).Unplug());
                ports.Clear();
                foreach (var id in chunk.Items(side + "Id"))
                    Adopt(ports, (IGH_Param)Emit(new Guid(id.Value)), ports.Count);
            }
            List<Chunk> saved = chunk.Chunks(ChunkName(side)).ToList();
            if (saved.Count != ports.Count)
                throw new FormatException($"{owner.Name} was saved with other ports");
            for (int index = 0; index < ports.Count; index++)
                ((StandInParam)ports[index]).Read(saved[index]);
        }
    }
}
