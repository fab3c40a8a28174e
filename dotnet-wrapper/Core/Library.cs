using System;
using System.IO;

namespace Dauber
{
    /// <summary>The native library, and the calls that concern no one object.</summary>
    /// <remarks>
    /// The first call loads the file that the environment variable <c>DAUBER_LIBRARY</c> names, or else
    /// the one for this platform beside this assembly.
    /// </remarks>
    public static partial class Library
    {
        static readonly object Gate = new object();
        static volatile NativeModule loaded;

        /// <summary>The version of the native library, such as <c>1.2.3</c>.</summary>
        /// <exception cref="DllNotFoundException">It cannot be loaded. The message says why.</exception>
        public static string Version => Module.Version;

        /// <summary>The full path of the native library.</summary>
        /// <exception cref="DllNotFoundException">It cannot be loaded. The message says why.</exception>
        public static string Location => Module.Location;

        /// <summary>Where to look, for a host that loads this assembly from memory.</summary>
        internal static string Home { get; set; } = FolderOfThisAssembly();

        static NativeModule Module => loaded ?? LoadOnce(() => NativeModule.Find(Home));

        /// <summary>Loads the native library from this file, in place of looking for it.</summary>
        /// <exception cref="DllNotFoundException">It cannot be loaded. The message says why.</exception>
        /// <exception cref="InvalidOperationException">Another file is already loaded.</exception>
        public static void Load(string path)
        {
            string wanted = Path.GetFullPath(path), found = LoadOnce(() => wanted).Location;
            if (found != wanted)
                throw new InvalidOperationException($"Dauber is already loaded from {found}: restart to load {wanted}.");
        }

        /// <summary>The export that bears the name of this delegate type.</summary>
        internal static T Function<T>() where T : class =>
            Bound<T>.Function ?? (Bound<T>.Function = Module.Function<T>(typeof(T).Name));

        internal static T Function<T>(string name) => Module.Function<T>(name);

        // A failure is not kept, so mending the installation takes no restart.
        static NativeModule LoadOnce(Func<string> path)
        {
            lock (Gate)
                return loaded ?? (loaded = NativeModule.Open(path()));
        }

        static string FolderOfThisAssembly()
        {
            string file = typeof(Library).Assembly.Location;
            return string.IsNullOrEmpty(file) ? AppContext.BaseDirectory : Path.GetDirectoryName(file);
        }

        static class Bound<T>
        {
            internal static T Function;
        }
    }
}
