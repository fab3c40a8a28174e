using System;
using System.IO;

namespace Dauber.Tests
{
    class LoadingTests
    {
        static string Refusal(string path) => Check.Throws<DllNotFoundException>(() => NativeModule.Open(path)).Message;

        /// <summary>A library that has nothing but its versions.</summary>
        static string Impostor(string version, uint abi)
        {
            string folder = Checkout.Scratch($"{version} {abi}"), library = Path.Combine(folder, Platform.FileName);
            File.WriteAllText(library + ".c", $"unsigned dauber_abi_version(void) {{ return {abi}; }} " +
                $"const char *dauber_version(void) {{ return \"{version}\"; }}");
            Checkout.Run(Environment.GetEnvironmentVariable("CC") ?? "cc", "-shared", "-fPIC", "-o", library, library + ".c");
            // Only now under a name that is not ASCII, which not every compiler on Windows can write to.
            string moved = Path.Combine(Checkout.Scratch($"é {version} {abi}"), Platform.FileName);
            File.Move(library, moved);
            return moved;
        }

        public void TheLibraryIsFoundInTheFolderForThisPlatform()
        {
            Check.Contains(Path.Combine("native", Platform.FileName), Library.Location);
            Check.Equal(Native.Version, Library.Version);
            Library.Load(Library.Location);
            Check.Throws<InvalidOperationException>(() => Library.Load("another"));
        }

        public void AMissingLibraryIsNamedWithWhereItBelongs()
        {
            string home = Checkout.Scratch("empty");
            string message = Check.Throws<DllNotFoundException>(() => NativeModule.Find(home)).Message;
            Check.Contains(Path.Combine(home, "runtimes", Platform.Identifier, "native", Platform.FileName), message);
        }

        public void ALibraryForAnotherArchitectureIsExplained()
        {
            const int NoSuchProcessor = 43;
            string path = Impostor("0.0.2", Native.AbiVersion);
            byte[] bytes = File.ReadAllBytes(path);
            // Where Windows, Linux and macOS each state the processor.
            bytes[bytes[0] == 'M' ? BitConverter.ToInt32(bytes, 0x3c) + 4 : bytes[1] == 'E' ? 18 : 4] = NoSuchProcessor;
            File.WriteAllBytes(path, bytes);
            Check.Contains($"{path} cannot be loaded", Refusal(path));
            Check.Contains($"must be built for {Platform.Identifier}", Refusal(path));
        }

        public void AnOlderLibraryIsRefusedWithBothVersions()
        {
            string message = Refusal(Impostor("0.0.1", Native.AbiVersion));
            Check.Contains("is Dauber 0.0.1", message);
            Check.Contains($"wrapper is {Native.Version}", message);
        }

        public void AnotherInterfaceIsRefused() => Check.Contains("interface 99", Refusal(Impostor(Native.Version, 99)));

        public void ALibraryThatLacksAnExportIsRefusedBeforeAnyCall() =>
            Check.Contains("needs dauber_", Refusal(Impostor(Native.Version, Native.AbiVersion)));
    }
}
