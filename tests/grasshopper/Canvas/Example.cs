using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace Dauber.Tests
{
    /// <summary>
    /// A wired definition, from which <c>examples/grasshopper/NAME.ghx</c> is written. Its class is named
    /// <c>NameExampleTests</c>. It takes geometry from a file, by a path from that folder.
    /// </summary>
    abstract class Example
    {
        string Name => GetType().Name.Replace("ExampleTests", "").ToLowerInvariant();

        /// <summary>What the definition does and what to try, for the note at its top.</summary>
        protected abstract string About { get; }

        /// <summary>The arguments of <c>dauber</c> that write the same programs, with paths from the checkout.</summary>
        protected abstract string[] CommandLine { get; }

        protected abstract void Wire(Canvas canvas);

        /// <summary>Holds the file against <see cref="Wire"/>, then solves it and holds it against the command line.</summary>
        public void TheFileGivesTheProgramOfTheCommandLine()
        {
            var canvas = new Canvas();
            canvas.Note(About);
            Wire(canvas);
            string file = $"examples/grasshopper/{Name}.ghx";
            Written.Hold(file, Ghx.Write(canvas, Name + ".ghx", About));
            List<Node> nodes = Ghx.Open(Path.Combine(Checkout.Root, file)).Nodes.ToList();
            nodes.ForEach(node => Check.Equal("", node.Errors));
            string folder = Checkout.Scratch(Name);
            Checkout.Dauber(CommandLine.Concat(new[] { "--out", folder }).ToArray());
            var expected = Directory.GetFiles(folder, "program*", SearchOption.AllDirectories).Select(File.ReadAllText).ToList();
            var found = nodes.SelectMany(node => node.Component.Outputs).SelectMany(output => output.Data.Items)
                .SelectMany(goo => ProgramTexts(goo?.ScriptVariable())).Distinct().ToList();
            Check.That(expected.Count > 0 && expected.Count == found.Count, $"the command line wrote {expected.Count} program files, the definition {found.Count}");
            Check.Sequence(Lines(expected), Lines(found));
        }

        static IEnumerable<string> ProgramTexts(object value) =>
            value is Program program ? program.FileNames().Select((_, index) => program.Text(index)) : new string[0];

        static IEnumerable<string> Lines(List<string> texts) => texts.OrderBy(text => text, StringComparer.Ordinal).SelectMany(text => text.Split('\n'));
    }
}
