using System;
using System.Threading;

namespace Dauber
{
    /// <summary>How a long call runs. A <see cref="CancellationToken"/> can stand in for one.</summary>
    public sealed class Context
    {
        /// <summary>A context, which any number of calls may share.</summary>
        /// <param name="cancellation">Makes the call throw <see cref="OperationCanceledException"/>.</param>
        /// <param name="progress">Told of progress on any of the call's threads, one at a time.</param>
        /// <param name="threads">0 means one per core. Results do not depend on it.</param>
        public Context(CancellationToken cancellation = default(CancellationToken), IProgress<ProgressReport> progress = null, int threads = 0)
        {
            Cancellation = cancellation;
            Progress = progress;
            Threads = (int)Call.Whole(threads, nameof(threads));
        }

        internal CancellationToken Cancellation { get; }

        internal IProgress<ProgressReport> Progress { get; }

        internal int Threads { get; }

        internal double? Megabytes { get; private set; }

        /// <summary>The same context with a memory budget for each call. Work that needs more fails with <see cref="Status.TooLarge"/>.</summary>
        /// <param name="megabytes">From 16 up; null is half of what is free, within the process's limits.</param>
        public Context WithMemory(double? megabytes)
        {
            // The library knows the range, and refuses now what it would refuse at the first call.
            new NativeContext(new Context { Megabytes = megabytes }).Dispose();
            return new Context(Cancellation, Progress, Threads) { Megabytes = megabytes };
        }

        /// <summary>A context that this token cancels.</summary>
        public static implicit operator Context(CancellationToken cancellation) => new Context(cancellation);
    }

    /// <summary>How far a long call has come.</summary>
    public sealed class ProgressReport
    {
        internal ProgressReport(string stage, double share)
        {
            Stage = stage;
            Share = share;
        }

        /// <summary>What it is doing.</summary>
        public string Stage { get; }

        /// <summary>How much of that stage is done, from 0 to 1.</summary>
        public double Share { get; }
    }
}
