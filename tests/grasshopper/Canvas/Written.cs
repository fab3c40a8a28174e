using System;
using System.IO;

namespace Dauber.Tests
{
    /// <summary>Files in the checkout that follow from the components.</summary>
    static class Written
    {
        /// <summary>Fails unless the file has this content. With <c>run --write</c> it writes the file instead.</summary>
        public static void Hold(string file, string content)
        {
            string path = Path.Combine(Checkout.Root, file);
            if (Text(file) == content)
                return;
            Check.That(Environment.GetEnvironmentVariable("DAUBER_WRITE") == "1", $"{file} is stale: run tests/grasshopper/run --write");
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, content);
        }

        /// <summary>Its content; empty if there is no such file.</summary>
        public static string Text(string file)
        {
            string path = Path.Combine(Checkout.Root, file);
            return File.Exists(path) ? File.ReadAllText(path).Replace("\r\n", "\n") : "";
        }
    }
}
