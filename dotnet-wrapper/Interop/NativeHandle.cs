using System;
using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Threading;

namespace Dauber
{
    /// <summary>A pointer that the library made, freed once the last call that uses it has ended.</summary>
    sealed class NativeHandle : SafeHandle
    {
        static readonly ConcurrentDictionary<string, Boundary.Free> Frees = new ConcurrentDictionary<string, Boundary.Free>();
        static int alive;

        // Bound now, so that the finalizer has nothing left to look up and nothing that can fail.
        readonly Boundary.Free free;

        internal NativeHandle(IntPtr pointer, string freeExport) : base(IntPtr.Zero, true)
        {
            free = Frees.GetOrAdd(freeExport, Library.Function<Boundary.Free>);
            SetHandle(pointer);
            Interlocked.Increment(ref alive);
        }

        /// <summary>How many are not freed yet.</summary>
        internal static int Alive => Volatile.Read(ref alive);

        public override bool IsInvalid => handle == IntPtr.Zero;

        /// <summary>The bytes behind it, as the garbage collector has been told.</summary>
        internal long Weight { get; private set; }

        internal void Weigh(long bytes) => GC.AddMemoryPressure(Weight = bytes);

        protected override bool ReleaseHandle()
        {
            free(handle);
            if (Weight > 0)
                GC.RemoveMemoryPressure(Weight);
            Interlocked.Decrement(ref alive);
            return true;
        }
    }
}
