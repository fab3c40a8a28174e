using System;
using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Dauber
{
    /// <summary>How this operating system names and opens a library.</summary>
    static class Platform
    {
        const int BindNow = 2;
        const uint SearchBesideTheFile = 8;

        static readonly bool IsWindows = RuntimeInformation.IsOSPlatform(OSPlatform.Windows);
        static readonly bool IsMac = RuntimeInformation.IsOSPlatform(OSPlatform.OSX);

        internal static string FileName => IsWindows ? "dauber.dll" : IsMac ? "libdauber.dylib" : "libdauber.so";

        /// <summary>The .NET runtime identifier, such as <c>win-x64</c>.</summary>
        internal static string Identifier =>
            (IsWindows ? "win-" : IsMac ? "osx-" : "linux-") + RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();

        /// <summary>The folders under <c>runtimes</c> that can serve. <c>osx</c> holds a universal library.</summary>
        internal static string[] Runtimes => IsMac ? new[] { Identifier, "osx" } : new[] { Identifier };

        static string Remedy =>
            IsWindows ? "If it was downloaded, choose Unblock in its properties."
            : IsMac ? "If it was downloaded, run xattr -dr com.apple.quarantine on its folder."
            : "Install Dauber again.";

        internal static IntPtr Open(string path)
        {
            if (!Environment.Is64BitProcess)
                throw new DllNotFoundException("Dauber needs a 64-bit process, and this one is 32-bit.");
            IntPtr module = IsWindows ? OpenOnWindows(path, out string cause) : OpenOnUnix(path, out cause);
            return module != IntPtr.Zero ? module : throw new DllNotFoundException(
                $"{path} cannot be loaded ({cause}). It must be built for {Identifier}. {Remedy}");
        }

        internal static IntPtr Symbol(IntPtr module, string name) =>
            IsWindows ? Windows.GetProcAddress(module, name) : IsMac ? Mac.dlsym(module, name) : Linux.dlsym(module, name);

        static IntPtr OpenOnWindows(string path, out string cause)
        {
            IntPtr module = Windows.LoadLibraryExW(path, IntPtr.Zero, SearchBesideTheFile);
            cause = new Win32Exception(Marshal.GetLastWin32Error()).Message;
            return module;
        }

        static IntPtr OpenOnUnix(string path, out string cause)
        {
            // Binding dlerror clears the error, so it is bound before it is needed.
            LastUnixError();
            byte[] name = Owned.Terminated(path);
            IntPtr module = IsMac ? Mac.dlopen(name, BindNow) : Linux.dlopen(name, BindNow);
            cause = LastUnixError();
            return module;
        }

        static string LastUnixError() => Owned.Borrowed(IsMac ? Mac.dlerror() : Linux.dlerror());

        static class Windows
        {
            [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true, SetLastError = true)]
            internal static extern IntPtr LoadLibraryExW(string path, IntPtr reserved, uint flags);

            [DllImport("kernel32", CharSet = CharSet.Ansi, ExactSpelling = true)]
            internal static extern IntPtr GetProcAddress(IntPtr module, string name);
        }

        static class Mac
        {
            const string Loader = "/usr/lib/libSystem.dylib";

            [DllImport(Loader)] internal static extern IntPtr dlopen(byte[] path, int flags);
            [DllImport(Loader)] internal static extern IntPtr dlsym(IntPtr module, string name);
            [DllImport(Loader)] internal static extern IntPtr dlerror();
        }

        static class Linux
        {
            const string Loader = "libdl.so.2";

            [DllImport(Loader)] internal static extern IntPtr dlopen(byte[] path, int flags);
            [DllImport(Loader)] internal static extern IntPtr dlsym(IntPtr module, string name);
            [DllImport(Loader)] internal static extern IntPtr dlerror();
        }
    }
}
