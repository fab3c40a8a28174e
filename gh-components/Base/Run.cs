using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>One pass of a component over one set of inputs. Ports are indexed with it.</summary>
    sealed class Run
    {
        readonly Ports ports;
        readonly Edge edge;
        readonly CancellationTokenSource cancellation;
        readonly Ledger ledger = new Ledger();
        readonly List<Finding> shown = new List<Finding>();
        bool succeeded;

        internal Run(Ports ports, Edge edge, CancellationToken outer)
        {
            this.ports = ports;
            this.edge = edge;
            cancellation = CancellationTokenSource.CreateLinkedTokenSource(outer);
        }

        /// <summary>To pass to every long call, so that Escape stops it and it keeps to the memory budget.</summary>
        internal Context Context => new Context(cancellation.Token).WithMemory(MemoryBudget.Megabytes);

        /// <summary>The value of each port, by its identity.</summary>
        internal Dictionary<object, object> Values { get; } = new Dictionary<object, object>();

        internal List<Remark> Messages { get; } = new List<Remark>();

        /// <summary>Ends when the work has, and never fails.</summary>
        internal Task<object> Task { get; private set; }

        /// <summary>Shows a remark on the component.</summary>
        internal void Note(string text) => Messages.Add(new Remark(GH_RuntimeMessageLevel.Remark, text));

        /// <summary>Shows a warning on the component.</summary>
        internal void Warn(string text) => Messages.Add(new Remark(GH_RuntimeMessageLevel.Warning, text));

        /// <summary>
        /// Shows the findings of a value that is not an output; those of outputs are shown anyway. What an
        /// input had already found has been shown upstream, so only its errors are repeated.
        /// </summary>
        internal void Show(Report report)
        {
            var known = ValuesOf(ports.Inputs).SelectMany(Reports.FindingsOf).Where(it => it.Level != Level.Error).Concat(shown);
            var texts = new HashSet<string>(known.Select(finding => finding.ToString()));
            List<Finding> fresh = report.Findings.Where(finding => texts.Add(finding.ToString())).ToList();
            shown.AddRange(fresh);
            Messages.AddRange(fresh.Select(Remark.Of));
        }

        /// <summary>Reads the inputs on this thread, and starts the work on another.</summary>
        internal void Start(IGH_DataAccess access, Action<Run> work)
        {
            bool ready = Attempt(() => ports.Read(this, access, edge));
            Task = System.Threading.Tasks.Task.Run<object>(() => succeeded = ready && Attempt(() =>
            {
                work(this);
                foreach (Report report in ValuesOf(ports.Outputs).Select(Reports.Of).Where(it => it != null).ToList())
                    Show(report);
            }));
        }

        /// <summary>Sets the outputs, once the work has ended.</summary>
        internal void Publish(IGH_DataAccess access)
        {
            if (!succeeded)
                return;
            if (ports.Problems != null)
                ports.Problems[this] = shown.Where(it => it.Level != Level.Note).SelectMany(it => it.Locations);
            Attempt(() => ports.Write(this, access, edge));
            Values.Clear();
        }

        internal void Cancel() => cancellation.Cancel();

        /// <summary>Stops the work if it still runs, and frees the native memory of all that it made.</summary>
        internal void Forget()
        {
            Cancel();
            if (Task.IsCompleted)
                Release();
            else
                Task.ContinueWith(_ => Release(), TaskScheduler.Default);
        }

        void Release()
        {
            ledger.Free();
            cancellation.Dispose();
        }

        IEnumerable<Handle> ValuesOf(IEnumerable<Port> side) =>
            side.Where(Values.ContainsKey).Select(port => Values[port])
                .SelectMany(value => value as Handle[] ?? new[] { value as Handle }).Where(handle => handle != null);

        // Whatever goes wrong becomes a message: an exception on a task's thread would reach nobody.
        bool Attempt(Action step)
        {
            try
            {
                ledger.Record(step);
                return true;
            }
            catch (Exception failure)
            {
                Messages.Add(Remark.Of(failure));
                return false;
            }
        }
    }
}
