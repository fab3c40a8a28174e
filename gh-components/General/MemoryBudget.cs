using System;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    public sealed class MemoryBudget : Component
    {
        public MemoryBudget() : base(Ribbon.Files, "Memory Budget", "Memory", "5c0e8a41-7d2b-4f63-9a15-e84b3c6d70f2",
            "Sets the memory that each Dauber component may take from now on. Work that needs more is refused, so that Rhino stays up.",
            "white fill M2 7 L22 7 L22 17 L2 17 Z; blue fill M2 7 L14 7 L14 17 L2 17 Z; ink M2 7 L22 7 L22 17 L2 17 Z; clay bold M18 3 L18 21")
        {
            // Of a list of budgets, the last then holds.
            UseTasks = false;
        }

        /// <summary>The budget in MB; null leaves it to the library.</summary>
        internal static double? Megabytes
        {
            get => (double?)megabytes;
            private set => megabytes = value;
        }

        // Boxed, so that the components' threads read it whole.
        static volatile object megabytes;

        public override void RemovedFromDocument(GH_Document document)
        {
            Megabytes = null;
            base.RemovedFromDocument(document);
        }

        internal override Action<Run> Declare(Ports ports)
        {
            var memory = ports.In(Kind.Number("MB"), "Memory", "The budget. At 0 it is half of what is free.").Optional(0.0);
            return run =>
            {
                double? asked = memory[run] == 0 ? (double?)null : memory[run];
                // A budget that is out of range throws here, and not in every other component.
                new Context().WithMemory(asked);
                Megabytes = asked;
            };
        }
    }
}
