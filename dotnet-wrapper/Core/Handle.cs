using System;
using System.Collections.Generic;
using System.Reflection;

namespace Dauber
{
    /// <summary>
    /// An immutable value that lives in the native library. Any number of threads may use it at once.
    /// Dispose of it to free its memory at once; otherwise the garbage collector does.
    /// </summary>
    public abstract class Handle : IDisposable
    {
        const long LeastWeight = 64 * 1024;

        /// <summary>Collects the handles that this thread makes, while it is set.</summary>
        [ThreadStatic] internal static List<Handle> Ledger;

        readonly object gate = new object();
        NativeHandle native;
        Recipe recipe;
        bool disposed;

        internal Handle(IntPtr pointer, string freeExport)
        {
            native = pointer == IntPtr.Zero ? null : new NativeHandle(pointer, freeExport);
        }

        /// <summary>What makes this value again as part of another; null if nothing can.</summary>
        internal Recipe Ingredient
        {
            get
            {
                lock (gate)
                {
                    if (recipe?.IsLong != false)
                        recipe = Copy() ?? recipe;
                    return recipe?.IsLong == false ? recipe : null;
                }
            }
        }

        /// <summary>Frees the native memory, as soon as the calls that use it have ended.</summary>
        public void Dispose()
        {
            lock (gate)
            {
                disposed = true;
                FreeNative();
            }
        }

        /// <summary>A value that is made from its recipe when it is first used.</summary>
        internal static Handle Asleep(Type type, Recipe recipe)
        {
            const BindingFlags Internal = BindingFlags.Instance | BindingFlags.NonPublic;
            var handle = (Handle)Activator.CreateInstance(type, Internal, null, new object[] { IntPtr.Zero }, null);
            handle.recipe = recipe;
            return handle;
        }

        /// <summary>Frees the native memory but stays usable: the next use makes the value again.</summary>
        internal void Sleep()
        {
            lock (gate)
                if (recipe != null)
                    FreeNative();
        }

        /// <summary>What to keep of this value in a file; null if it cannot be kept.</summary>
        internal Recipe Saved()
        {
            lock (gate)
                return native == null ? recipe : Copy() ?? recipe;
        }

        /// <summary>The pointer, which the caller must release.</summary>
        internal NativeHandle Acquire()
        {
            lock (gate)
            {
                if (disposed)
                    throw new ObjectDisposedException(GetType().Name);
                native = native ?? recipe.Make(GetType()).Surrender();
                bool added = false;
                native.DangerousAddRef(ref added);
                return native;
            }
        }

        internal void Adopt(Recipe made, long heaviestInput)
        {
            recipe = made;
            native.Weigh(Math.Max(LeastWeight, Weight(heaviestInput)));
            Ledger?.Add(this);
        }

        /// <summary>A guess at the native bytes. Most values are about as large as what they are made from.</summary>
        internal virtual long Weight(long heaviestInput) => Math.Max(heaviestInput, 16 * LeastWeight);

        /// <summary>A recipe that holds the value's own content, for the types that can give it.</summary>
        internal virtual Recipe Copy() => null;

        NativeHandle Surrender()
        {
            var given = native;
            native = null;
            return given;
        }

        void FreeNative() => Surrender()?.Dispose();
    }
}
