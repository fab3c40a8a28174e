using System;
using System.Diagnostics;
using System.IO;
using System.Linq;

namespace Dauber.Tests
{
    /// <summary>The checkout's files and programs.</summary>
    static class Checkout
    {
        public static string Root => Environment.GetEnvironmentVariable("DAUBER_CHECKOUT") ?? Environment.CurrentDirectory;

        /// <summary>A file of the shared data, such as <c>shells/barrel.obj</c>. Without it the test is skipped.</summary>
        public static string Data(string name)
        {
            string path = Path.GetFullPath(Path.Combine(Root, "../shared/data", name));
            return File.Exists(path) ? path : throw new SkipException($"no ../shared/data folder to read {name} from");
        }

        /// <summary>A new, empty folder under <c>target</c>.</summary>
        public static string Scratch(string name)
        {
            string folder = Path.Combine(AppContext.BaseDirectory, "scratch", name);
            if (Directory.Exists(folder))
                Directory.Delete(folder, true);
            return Directory.CreateDirectory(folder).FullName;
        }

        /// <summary>Runs the command line, which must succeed, and gives what it printed.</summary>
        public static string Dauber(params string[] arguments) => Run(Path.Combine(Root, "target/debug/dauber"), arguments);

        public static string Run(string program, params string[] arguments)
        {
            string line = string.Join(" ", arguments.Select(argument => $"\"{argument.Replace("\"", "\\\"")}\""));
            var start = new ProcessStartInfo(program, line)
            {
                WorkingDirectory = Root,
                UseShellExecute = false,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            using (var process = System.Diagnostics.Process.Start(start))
            {
                var errors = process.StandardError.ReadToEndAsync();
                string output = process.StandardOutput.ReadToEnd();
                process.WaitForExit();
                Check.That(process.ExitCode == 0, $"{program} {line} ended with {process.ExitCode}: {output}{errors.Result}");
                return output;
            }
        }
    }
}
