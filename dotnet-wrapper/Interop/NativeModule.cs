using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;

namespace Dauber
{
    /// <summary>
    /// The native library, opened by its full path. Functions are bound by address, because each runtime
    /// has its own rules for where <c>DllImport</c> looks.
    /// </summary>
    sealed class NativeModule
    {
        const string Override = "DAUBER_LIBRARY";
        const string Remedy = "Install Dauber again, so that all its files are of one version.";

        readonly IntPtr module;

        NativeModule(string location)
        {
            Location = location;
            module = Platform.Open(location);
        }

        internal string Location { get; }

        internal string Version => Owned.Borrowed(Function<Boundary.dauber_version>(nameof(Boundary.dauber_version))());

        /// <summary>The library for this platform in or above a folder, as packages lay it out.</summary>
        internal static string Find(string home)
        {
            string chosen = Environment.GetEnvironmentVariable(Override);
            if (!string.IsNullOrEmpty(chosen))
                return Path.GetFullPath(chosen);
            var places = Places(home).Select(folder => Path.GetFullPath(Path.Combine(folder, Platform.FileName))).ToList();
            return places.Find(File.Exists) ?? throw new DllNotFoundException(
                $"Dauber's native library for {Platform.Identifier} is missing. Install Dauber again, or put " +
                $"{Platform.FileName} at one of these places: {string.Join(", ", places)}");
        }

        /// <summary>Opens the file, and fails unless it has all that this wrapper calls.</summary>
        internal static NativeModule Open(string path)
        {
            if (!File.Exists(path))
                throw new DllNotFoundException($"Dauber's native library is missing: there is no file {path}");
            var library = new NativeModule(path);
            uint abi = library.Function<Boundary.dauber_abi_version>(nameof(Boundary.dauber_abi_version))();
            string versions = $"{path} is Dauber {library.Version} with interface {abi}, " +
                $"but the .NET wrapper is {Native.Version} with interface {Native.AbiVersion}";
            if (abi != Native.AbiVersion || IsOlderThanWrapper(library.Version))
                throw new DllNotFoundException($"{versions}. {Remedy}");
            var exports = typeof(Native).GetNestedTypes(System.Reflection.BindingFlags.NonPublic).Select(type => type.Name);
            string missing = exports.FirstOrDefault(name => Platform.Symbol(library.module, name) == IntPtr.Zero);
            return missing == null ? library : throw new DllNotFoundException($"{versions} and needs {missing}. {Remedy}");
        }

        internal T Function<T>(string name)
        {
            IntPtr address = Platform.Symbol(module, name);
            if (address == IntPtr.Zero)
                throw new DllNotFoundException($"{Location} is not Dauber's native library: it has no {name}. {Remedy}");
            return Marshal.GetDelegateForFunctionPointer<T>(address);
        }

        static bool IsOlderThanWrapper(string version) =>
            System.Version.TryParse(version, out var parsed) && parsed < System.Version.Parse(Native.Version);

        static IEnumerable<string> Places(string home)
        {
            // A Yak package keeps the assemblies in one folder per framework, and the native files above them.
            foreach (string root in new[] { home, Path.Combine(home, "..") })
                foreach (string runtime in Platform.Runtimes)
                    yield return Path.Combine(root, "runtimes", runtime, "native");
            yield return home;
        }
    }
}
