using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using Dauber.Components;

namespace Dauber.Tests
{
    /// <summary>
    /// A wired definition, from which <c>examples/grasshopper/NAME.ghx</c> is written, with its picture. Its class is named
    /// <c>NameExampleTests</c>. It takes geometry from a file, by a path from that folder.
    /// </summary>
    abstract class Example
    {
        string Name => GetType().Name.Replace("ExampleTests", "").ToLowerInvariant();

        /// <summary>What the definition does and what to try, for the note at its top.</summary>
        protected abstract string About { get; }

        /// <summary>The arguments of <c>dauber</c> that write the same programs, with paths from the checkout.</summary>
        protected abstract string[] CommandLine { get; }

        /// <summary>Those of a run that comes before it, if the workflow has one.</summary>
        protected virtual string[] EarlierCommandLine => null;

        protected abstract void Wire(Canvas canvas);

        /// <summary>Adds a Save Program that waits for its toggle.</summary>
        protected Node Save(Canvas canvas, Node program, string folder = null) =>
            canvas.Add<SaveProgram>().Wire("Program", program).Panel("Folder", $"out/{folder ?? Name}").Toggle("Save", false);

        /// <summary>Holds the file against <see cref="Wire"/>, then has it save its programs and holds them against the command line's.</summary>
        public void TheFileSavesTheProgramsOfTheCommandLine()
        {
            var canvas = new Canvas();
            canvas.Note(About);
            Wire(canvas);
            string file = $"examples/grasshopper/{Name}.ghx", picture = $"images/wiring-{Name}.svg";
            Written.Hold(file, Ghx.Write(canvas, Name + ".ghx", About));
            Written.Hold($"docs/{picture}", Wiring.Draw(Written.Text(file)));
            Check.Contains($"]({picture})", Written.Text($"docs/{Name}.md"));

            List<Node> nodes = Ghx.Open(Path.Combine(Checkout.Root, file)).Nodes.ToList();
            string saved = Checkout.Scratch($"{Name}-canvas"), written = Checkout.Scratch(Name);
            int serial = 0;
            foreach (Node save in nodes.Where(node => node.Component is SaveProgram || node.Component is SavePreview))
                save.Set(save.Component is SaveProgram ? "Folder" : "File", Path.Combine(saved, $"{serial++}")).Set("Save", true);
            nodes.ForEach(node => Check.Equal("", node.Errors));
            foreach (string[] line in new[] { EarlierCommandLine, CommandLine }.Where(it => it != null))
                Checkout.Dauber(line.Concat(new[] { "--out", Path.Combine(written, $"{serial++}") }).ToArray());
            Check.That(Programs(written).Any(), "the command line wrote no program");
            Check.Sequence(Programs(written), Programs(saved));
        }

        /// <summary>Each file's path inside the folder of its run, then its lines. The command line adds a panel's number to the job's name.</summary>
        static IEnumerable<string> Programs(string folder) => Directory.GetFiles(folder, "program*", SearchOption.AllDirectories).OrderBy(path => path, StringComparer.Ordinal)
            .SelectMany(path => new[] { path.Substring(path.IndexOf('/', folder.Length + 1)) }.Concat(Regex.Replace(File.ReadAllText(path), @"job panel-\d+", "job").Split('\n')));
    }
}
