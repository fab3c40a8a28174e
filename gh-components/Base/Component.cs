using System;
using System.Collections.Generic;
using System.Drawing;
using System.Threading;
using System.Threading.Tasks;
using GH_IO.Serialization;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>
    /// The base of every component. A component declares its ports and gives the work to do on them;
    /// this class runs that work as a task, turns failures and findings into messages, and frees the
    /// native memory of each solution when the next one starts.
    /// </summary>
    public abstract class Component : GH_TaskCapableComponent<object>
    {
        const int EscapePollMilliseconds = 50;

        readonly Dictionary<int, Run> started = new Dictionary<int, Run>();
        readonly List<Run> solution = new List<Run>();
        readonly string icon;
        Action<Run> work;
        bool wasRead;

        /// <param name="icon">A drawing in the language of <see cref="Icons"/>.</param>
        internal Component(Ribbon panel, string name, string nickname, string guid, string description, string icon)
            : base(name, nickname, description, PlugIn.Tab, panel.Title())
        {
            ComponentGuid = new Guid(guid);
            this.icon = icon;
            UseTasks = true;
        }

        public sealed override Guid ComponentGuid { get; }

        internal Ports Ports { get; } = new Ports();

        protected sealed override Bitmap Icon => Icons.Draw(icon);

        /// <summary>
        /// Declares the ports, in order, and gives the work. That runs on another thread, and must touch
        /// nothing of Rhino's. Once released, the ports never change.
        /// </summary>
        /// <remarks>Grasshopper calls this from its own constructor, before the body of any other.</remarks>
        internal abstract Action<Run> Declare(Ports ports);

        public override void AddedToDocument(GH_Document document)
        {
            base.AddedToDocument(document);
            // One that is opened, pasted or brought back by undo already has the wires that its user wants.
            if (!wasRead)
                ValueLists.Offer(this, document);
            wasRead = true;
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
            wasRead = true;
            bool read = base.Read(reader);
            // A file holds the descriptions of its day, which know nothing of later settings.
            Ports.Inputs.ForEach(port => port.Param.Description = port.Description);
            return read;
        }

        protected sealed override void RegisterInputParams(GH_InputParamManager manager)
        {
            work = Declare(Ports);
            Ports.Finish();
            Ports.Inputs.ForEach(port => manager.AddParameter(port.Param));
        }

        protected sealed override void RegisterOutputParams(GH_OutputParamManager manager) =>
            Ports.Outputs.ForEach(port => manager.AddParameter(port.Param));

        protected sealed override void SolveInstance(IGH_DataAccess access)
        {
            if (InPreSolve)
            {
                TaskList.Add((started[access.Iteration] = Start(access, CancelToken)).Task);
                return;
            }
            Run run = started.TryGetValue(access.Iteration, out Run early) ? early : Start(access, CancellationToken.None);
            started.Remove(access.Iteration);
            WaitFor(run.Task);
            run.Publish(access);
            foreach (Remark message in run.Messages)
                AddRuntimeMessage(message.Level, message.Text);
        }

        Run Start(IGH_DataAccess access, CancellationToken cancellation)
        {
            var run = new Run(Ports, new Edge(OnPingDocument()), cancellation);
            solution.Add(run);
            run.Start(access, work);
            return run;
        }

        // Grasshopper looks at the keyboard only between components.
        void WaitFor(Task task)
        {
            while (!task.Wait(EscapePollMilliseconds))
            {
                if (!GH_Document.IsEscapeKeyDown())
                    continue;
                solution.ForEach(run => run.Cancel());
                OnPingDocument()?.RequestAbortSolution();
            }
        }

        void ForgetSolution()
        {
            solution.ForEach(run => run.Forget());
            solution.Clear();
            started.Clear();
        }
    }
}
