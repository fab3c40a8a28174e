using System;
using System.Runtime.ExceptionServices;
using System.Threading;

namespace Dauber
{
    /// <summary>A <see cref="Context"/> as the library knows it, for the length of one call.</summary>
    sealed class NativeContext : IDisposable
    {
        readonly Context context;
        readonly Boundary.Progress callback;
        readonly CancellationTokenRegistration registration;
        ExceptionDispatchInfo thrown;

        internal NativeContext(Context context)
        {
            this.context = context;
            callback = context.Progress == null ? null : new Boundary.Progress(Report);
            var open = Library.Function<Boundary.dauber_context_new>();
            new Call().Check(open((ulong)context.Threads, callback, IntPtr.Zero, out IntPtr pointer));
            Pointer = context.Megabytes == null ? pointer : WithMemory(pointer, context.Megabytes.Value);
            registration = context.Cancellation.Register(Cancel);
        }

        internal IntPtr Pointer { get; }

        internal void ThrowWhyCancelled()
        {
            thrown?.Throw();
            context.Cancellation.ThrowIfCancellationRequested();
        }

        public void Dispose()
        {
            // This waits for a Cancel that is under way on another thread.
            registration.Dispose();
            Library.Function<Boundary.dauber_context_free>()(Pointer);
            GC.KeepAlive(callback);
        }

        /// <summary>Takes the place of a native context, which it frees.</summary>
        static IntPtr WithMemory(IntPtr plain, double megabytes)
        {
            Status status = Library.Function<Boundary.dauber_context_with_memory>()(plain, megabytes, out IntPtr budgeted);
            Library.Function<Boundary.dauber_context_free>()(plain);
            new Call().Check(status);
            return budgeted;
        }

        void Cancel() => Library.Function<Boundary.dauber_context_cancel>()(Pointer);

        // An exception must not unwind through native frames, so it cancels the call and is thrown after it.
        void Report(IntPtr user, IntPtr stage, double share)
        {
            try
            {
                context.Progress.Report(new ProgressReport(Owned.Borrowed(stage), share));
            }
            catch (Exception exception)
            {
                thrown = thrown ?? ExceptionDispatchInfo.Capture(exception);
                Cancel();
            }
        }
    }
}
