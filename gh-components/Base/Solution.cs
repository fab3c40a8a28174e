using System;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>All the runs of one component over what its inputs hold, side by side.</summary>
    sealed class Solution
    {
        const int EscapePollMilliseconds = 50, MostItemsNamed = 12;

        readonly Component component;
        readonly GH_Document document;
        List<Run> runs = new List<Run>();

        internal Solution(Component component)
        {
            this.component = component;
            document = component.OnPingDocument();
        }

        /// <summary>The files and folders that it saves to.</summary>
        internal HashSet<string> Claims { get; } = new HashSet<string>(Destination.SamePlace);

        /// <summary>Fills the outputs, and gives the messages.</summary>
        internal IEnumerable<Remark> Solve(Action<Run> work)
        {
            Ports ports = component.Ports;
            IGH_Param unknown = component.Params.Input.Find(param => ports.InputOf(param) == null);
            if (unknown != null)
                return new[] { Remark.Of(new ArgumentException($"A newer Dauber added the input {unknown.Name}: update, or zoom in and remove it.")) };
            // A tool and a material belong together, whatever paths they come by.
            var feeds = component.Params.Input.Select(param => new Feed(ports.InputOf(param), param)).Select(feed => feed.Port == ports.Rest ? feed.WithWiresJoined() : feed);
            var matching = new Matching(feeds, component.PrincipalParameterIndex);
            var edge = new Edge(document);
            runs = matching.Passes().Select(pass => new Run(ports, pass, edge)).ToList();
            ports.Destination?.Assign(runs, Claims, OtherSaver);
            foreach (Run run in runs)
            {
                run.Start(work);
                if (!component.UseTasks)
                    WaitFor(run);
            }
            runs.ForEach(WaitFor);
            runs.ForEach(run => run.Publish(component.Params.Output));
            return Messages().Concat(matching.Remarks);
        }

        internal void Forget() => runs.ForEach(run => run.Forget());

        string OtherSaver(string place) => document?.Objects.OfType<Component>()
            .FirstOrDefault(other => other != component && other.Solution?.Claims.Contains(place) == true)?.Name;

        // Grasshopper looks at the keyboard only between components.
        void WaitFor(Run awaited)
        {
            while (!awaited.Task.Wait(EscapePollMilliseconds))
            {
                if (!GH_Document.IsEscapeKeyDown())
                    continue;
                runs.ForEach(run => run.Cancel());
                document?.RequestAbortSolution();
            }
        }

        /// <summary>Each message once. One that holds for only some of the items says which.</summary>
        IEnumerable<Remark> Messages() => runs
            .SelectMany((run, index) => run.Messages.Select(message => new { message, number = index + 1 }))
            .GroupBy(it => new { it.message.Level, it.message.Text }, it => it.number)
            .Select(same => new Remark(same.Key.Level, Naming(same.Distinct().ToList()) + same.Key.Text));

        string Naming(List<int> numbers) => numbers.Count == runs.Count ? ""
            : numbers.Count > MostItemsNamed ? $"{numbers.Count} of {runs.Count} items, from item {numbers[0]}: "
            : $"Item{(numbers.Count > 1 ? "s" : "")} {string.Join(", ", numbers)} of {runs.Count}: ";
    }
}
