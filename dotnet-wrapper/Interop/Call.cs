using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.InteropServices;

namespace Dauber
{
    /// <summary>One call into the library. It keeps every argument alive and in place until it is disposed.</summary>
    sealed class Call : IDisposable
    {
        /// <summary><c>DAUBER_AUTO</c>.</summary>
        internal const long Auto = -(1L << 62);

        readonly List<GCHandle> pinned = new List<GCHandle>();
        readonly List<NativeHandle> held = new List<NativeHandle>();
        readonly string export;
        readonly object[] arguments;
        NativeContext context;

        /// <summary>A call that makes no handle, or cannot be repeated.</summary>
        internal Call() { }

        /// <summary>A call whose handles remember how they were made.</summary>
        internal Call(string export, object[] arguments)
        {
            this.export = export;
            this.arguments = arguments;
        }

        internal static uint Whole(int value, string name) =>
            value >= 0 ? (uint)value : throw new ArgumentOutOfRangeException(name, value, $"{name} cannot be negative.");

        internal static int Whole(ulong value) => checked((int)value);

        internal static double? UnlessAuto(double value) => value == Auto ? (double?)null : value;

        /// <summary>How many rows of this width a flat array has. Null has none.</summary>
        internal static ulong Rows(int width, Array array, string name)
        {
            int length = array?.Length ?? 0;
            if (length % width != 0)
                throw new ArgumentException($"{name} has {length} numbers, but needs {width} for each item.", name);
            return (ulong)(length / width);
        }

        internal IntPtr Pin(Array array)
        {
            if (array == null)
                return IntPtr.Zero;
            pinned.Add(GCHandle.Alloc(array, GCHandleType.Pinned));
            return pinned[pinned.Count - 1].AddrOfPinnedObject();
        }

        internal IntPtr Exactly(int length, double[] numbers, string name) =>
            numbers?.Length == length ? Pin(numbers) : throw new ArgumentException($"{name} needs {length} numbers.", name);

        internal IntPtr Choices(Array choices) => Pin(choices == null ? null : Numbered(choices));

        internal static int[] Numbered(Array choices)
        {
            var numbers = new int[choices.Length];
            Array.Copy(choices, numbers, numbers.Length);
            return numbers;
        }

        internal IntPtr Text(string text, string name)
        {
            if ((text ?? throw new ArgumentNullException(name)).IndexOf('\0') >= 0)
                throw new ArgumentException($"{name} has a NUL character in it.", name);
            return Pin(Owned.Terminated(text));
        }

        internal IntPtr Hold(Handle handle, string name) => HoldIfGiven(handle ?? throw new ArgumentNullException(name));

        internal IntPtr HoldIfGiven(Handle handle)
        {
            if (handle == null)
                return IntPtr.Zero;
            held.Add(handle.Acquire());
            return held[held.Count - 1].DangerousGetHandle();
        }

        internal IntPtr HoldAll(Handle[] handles, string name) =>
            Pin(handles?.Select(handle => Hold(handle, name)).ToArray());

        internal IntPtr Pack(Settings settings) => Pin(settings?.Slots(this));

        internal IntPtr Open(Context given)
        {
            context = given == null ? null : new NativeContext(given);
            return context?.Pointer ?? IntPtr.Zero;
        }

        internal void Check(Status status)
        {
            if (status == Status.Ok)
                return;
            string message = Owned.Borrowed(Library.Function<Boundary.dauber_last_error>()());
            if (status == Status.Cancelled)
                context?.ThrowWhyCancelled();
            throw new DauberException(status, message);
        }

        /// <summary>Takes on a new handle. <paramref name="output"/> names it among the call's several.</summary>
        internal T Made<T>(T handle, string output) where T : Handle
        {
            long heaviestInput = held.Select(input => input.Weight).DefaultIfEmpty().Max();
            handle.Adopt(export == null ? null : Recipe.Of(export, arguments, output), heaviestInput);
            return handle;
        }

        public void Dispose()
        {
            context?.Dispose();
            pinned.ForEach(array => array.Free());
            held.ForEach(handle => handle.DangerousRelease());
        }
    }
}
