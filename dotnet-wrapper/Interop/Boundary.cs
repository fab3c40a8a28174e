using System;
using System.Runtime.InteropServices;

namespace Dauber
{
    /// <summary>The signatures of the exports in <c>src/ffi/boundary</c>, which are not generated.</summary>
    static class Boundary
    {
        const CallingConvention C = CallingConvention.Cdecl;

        [UnmanagedFunctionPointer(C)] internal delegate uint dauber_abi_version();
        [UnmanagedFunctionPointer(C)] internal delegate IntPtr dauber_version();
        [UnmanagedFunctionPointer(C)] internal delegate IntPtr dauber_last_error();
        [UnmanagedFunctionPointer(C)] internal delegate void dauber_numbers_free(IntPtr numbers);
        [UnmanagedFunctionPointer(C)] internal delegate void dauber_indices_free(IntPtr indices);
        [UnmanagedFunctionPointer(C)] internal delegate void dauber_bytes_free(IntPtr bytes);
        [UnmanagedFunctionPointer(C)] internal delegate Status dauber_context_new(ulong threads, Progress progress, IntPtr user, out IntPtr context);
        [UnmanagedFunctionPointer(C)] internal delegate Status dauber_context_with_memory(IntPtr context, double megabytes, out IntPtr budgeted);
        [UnmanagedFunctionPointer(C)] internal delegate Status dauber_context_cancel(IntPtr context);
        [UnmanagedFunctionPointer(C)] internal delegate void dauber_context_free(IntPtr context);
        [UnmanagedFunctionPointer(C)] internal delegate void Progress(IntPtr user, IntPtr stage, double share);
        [UnmanagedFunctionPointer(C)] internal delegate void Free(IntPtr handle);
    }
}
