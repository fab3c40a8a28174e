using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using GH_IO.Serialization;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>
    /// The base of every component. A component declares its ports and gives the work to do on them;
    /// this class has that work solved, and frees the native memory of each solution when the next one starts.
    /// </summary>
    public abstract class Component : GH_TaskCapableComponent<object>
    {
        Action<Run> work;

        /// <param name="drawing">The icon, in the language of <see cref="Icons"/>.</param>
        internal Component(Ribbon panel, string name, string nickname, string guid, string description, string drawing)
            : base(name, nickname, description, PlugIn.Tab, panel.Title())
        {
            ComponentGuid = new Guid(guid);
            Panel = panel;
            IconDrawing = drawing;
            UseTasks = true;
        }

        public sealed override Guid ComponentGuid { get; }

        public override GH_Exposure Exposure => MainPath.ExposureOf(GetType());

        internal Ribbon Panel { get; }

        internal string IconDrawing { get; }

        internal Ports Ports { get; } = new Ports();

        /// <summary>The last solution, until it expires.</summary>
        internal Solution Solution { get; private set; }

        /// <summary>One that is opened, pasted, upgraded or brought back by undo already has the wires that its user wants.</summary>
        internal bool IsWired { get; set; }

        protected sealed override Bitmap Icon => Icons.Draw(IconDrawing);

        /// <summary>
        /// Declares the ports, in order, and gives the work. That runs on another thread, and must touch
        /// nothing of Rhino's. Once released, the ports never change.
        /// </summary>
        /// <remarks>Grasshopper calls this from its own constructor, before the body of any other.</remarks>
        internal abstract Action<Run> Declare(Ports ports);

        public override void AddedToDocument(GH_Document document)
        {
            base.AddedToDocument(document);
            if (!IsWired)
                ValueLists.Offer(this, document, Params.Input);
            IsWired = true;
        }

        public override void RemovedFromDocument(GH_Document document)
        {
            ForgetSolution();
            base.RemovedFromDocument(document);
        }

        public override void ClearData()
        {
            ForgetSolution();
            base.ClearData();
        }

        public override bool Read(GH_IReader reader)
        {
            IsWired = true;
            bool read = base.Read(reader);
            DescribePorts();
            return read;
        }

        /// <summary>A file holds the descriptions of its day, which know nothing of later settings.</summary>
        internal void DescribePorts() =>
            Params.Input.ForEach(param => param.Description = Ports.InputOf(param)?.Description ?? param.Description);

        internal virtual IEnumerable<IGH_Param> FirstInputs() => Ports.Inputs.Select(port => port.NewParam());

        protected sealed override void RegisterInputParams(GH_InputParamManager manager)
        {
            work = Declare(Ports);
            Ports.Finish();
            foreach (IGH_Param param in FirstInputs())
                manager.AddParameter(param);
        }

        protected sealed override void RegisterOutputParams(GH_OutputParamManager manager) =>
            Ports.Outputs.ForEach(port => manager.AddParameter(port.NewParam()));

        // Grasshopper calls this for each set of inputs. All are solved in the first call, because sets are
        // paired otherwise than it would, and because those that save must know of each other.
        protected sealed override void SolveInstance(IGH_DataAccess access)
        {
            access.DisableGapLogic();
            if (InPreSolve || access.Iteration > 0)
                return;
            ForgetSolution();
            Solution = new Solution(this);
            foreach (Remark message in Solution.Solve(work))
                AddRuntimeMessage(message.Level, message.Text);
        }

        void ForgetSolution()
        {
            Solution?.Forget();
            Solution = null;
        }
    }
}
