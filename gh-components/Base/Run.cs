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
        readonly Pass pass;
        readonly Edge edge;
        readonly CancellationTokenSource cancellation = new CancellationTokenSource();
        readonly Ledger ledger = new Ledger();
        readonly List<Finding> shown = new List<Finding>();

        /// <summary>Reads the inputs. All are read, even after a failure, since the run still has its place among the others.</summary>
        internal Run(Ports ports, Pass pass, Edge edge)
        {
            Ports = ports;
            this.pass = pass;
            this.edge = edge;
            foreach (var portion in pass.Portions)
                Prepare(() => portion.Key.Port.Read(this, portion.Key.Param, portion.Value, edge));
            if (!HasFailed)
                Prepare(() => ports.GatherSettings(this, pass));
        }

        internal Ports Ports { get; }

        internal bool HasFailed { get; private set; }

        /// <summary>To pass to every long call, so that Escape stops it and it keeps to the memory budget.</summary>
        internal Context Context => new Context(cancellation.Token).WithMemory(MemoryBudget.Megabytes);

        /// <summary>The value of each input, by its identity.</summary>
        internal Dictionary<object, object> Given { get; } = new Dictionary<object, object>();

        internal Dictionary<Output, object> Results { get; } = new Dictionary<Output, object>();

        internal List<Remark> Messages { get; } = new List<Remark>();

        /// <summary>Ends when the work has, and never fails.</summary>
        internal Task Task { get; private set; } = Task.CompletedTask;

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
            var known = Handles(Given.Values).SelectMany(Reports.FindingsOf).Where(it => it.Level != Level.Error).Concat(shown);
            var texts = new HashSet<string>(known.Select(finding => finding.ToString()));
            List<Finding> fresh = report.Findings.Where(finding => texts.Add(finding.ToString())).ToList();
            shown.AddRange(fresh);
            Messages.AddRange(fresh.Select(Remark.Of));
        }

        /// <summary>Takes a step on Grasshopper's thread. If that fails, there is no work.</summary>
        internal void Prepare(Action step) => HasFailed |= !Attempt(step);

        /// <summary>Starts the work on another thread.</summary>
        internal void Start(Action<Run> work) => Task = Task.Run(() => HasFailed = HasFailed || !Attempt(() =>
        {
            cancellation.Token.ThrowIfCancellationRequested();
            work(this);
            var results = Ports.Outputs.Where(Results.ContainsKey).Select(port => Results[port]);
            foreach (Report report in Handles(results).Select(Reports.Of).Where(it => it != null).ToList())
                Show(report);
            if (Ports.Problems != null)
                Ports.Problems[this] = shown.Where(it => it.Level != Level.Note).SelectMany(it => it.Locations);
        }));

        /// <summary>Adds to the outputs, once the work has ended.</summary>
        internal void Publish(List<IGH_Param> outputs)
        {
            var data = new Dictionary<Output, object>();
            if (!HasFailed)
                Prepare(() => data = Ports.Outputs.ToDictionary(port => port, port => port.Converted(this, edge)));
            foreach (IGH_Param param in outputs)
            {
                Output port = Ports.Outputs.Find(it => it.Name == param.Name);
                port?.Write(param, pass, HasFailed ? null : data[port]);
            }
            Given.Clear();
            Results.Clear();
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

        static IEnumerable<Handle> Handles(IEnumerable<object> values) =>
            values.SelectMany(value => value as Handle[] ?? new[] { value as Handle }).Where(handle => handle != null);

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
