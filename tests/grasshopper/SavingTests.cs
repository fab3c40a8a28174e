using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Dauber.Components;
using Grasshopper.Kernel;

namespace Dauber.Tests
{
    /// <summary>Several things that are saved never land on one file.</summary>
    class SavingTests
    {
        readonly Canvas canvas = new Canvas();
        readonly string folder = Checkout.Scratch("several");

        /// <summary>A program for each name, in a branch of its own.</summary>
        Node Programs(params string[] names) => canvas.Add<EmitCode>().Wire("Toolpath", ToolpathTests.Make(canvas))
            .Set("Machine", "gantry-linuxcnc").SetTree("Name", names.Select(name => new[] { name }).ToArray());

        Node Save(Node programs, params string[] places) =>
            canvas.Add<SaveProgram>().Wire("Program", programs).Set("Folder", places.Select(place => Path.Combine(folder, place)).ToArray()).Set("Save", true);

        IEnumerable<string> Saved(string pattern) => Directory.GetFiles(folder, pattern, SearchOption.AllDirectories)
            .Select(path => path.Substring(folder.Length + 1)).OrderBy(path => path, StringComparer.Ordinal);

        void Holds(string file, string words) => Check.Contains(words, File.ReadAllText(Path.Combine(folder, file)));

        public void ProgramsInBranchesGetAFolderEach()
        {
            Node programs = Programs("north", "east", "south");
            Check.Equal(3, Save(programs, "out").List<string>("Paths").Count);
            Node retired = canvas.Add<SaveProgram1>().Wire("Program", programs).Set("Folder", Path.Combine(folder, "old")).Set("Save", true);
            Check.Equal(3, retired.List<string>("Paths").Count);
            foreach (string place in new[] { "out", "old" })
            {
                Holds($"{place}/panel-1/program.ngc", "north");
                Holds($"{place}/panel-2/program.ngc", "east");
                Holds($"{place}/panel-3/program.ngc", "south");
            }
        }

        public void AListOfFoldersTakesOneProgramEachHoweverItIsSpelt()
        {
            Node programs = Programs("north", "east", "south");
            programs.Output("Program").DataMapping = GH_DataMapping.Flatten;
            Check.Equal("", Save(programs, "a", "b/", "a/../B").Errors);
            Check.Sequence(new[] { "a/program.ngc", "b/panel-1/program.ngc", "b/panel-2/program.ngc" }, Saved("program.*"));
            Check.Contains("Item 3 of 3: Another item", Save(programs, "c", "c", "c/panel-2").Errors);
            Holds("c/panel-2/program.ngc", "east");
        }

        public void AProgramThatFailsOrIsRefusedKeepsItsNumber()
        {
            Node programs = Programs("north", "east", "south", "west").SetTree("Machine", new[] { "gantry-linuxcnc" }, new[] { "no-such" }, new[] { "rotary-grbl" }, new[] { "gantry-linuxcnc" });
            Node save = Save(programs, "");
            Check.Contains("Item 2 of 4: Program has no data", save.Warnings);
            Check.Contains("Item 3 of 4: ", save.Errors);
            Check.Sequence(new[] { "panel-1/program.ngc", "panel-4/program.ngc" }, Saved("program.*"));
            Holds("panel-4/program.ngc", "west");
        }

        public void WhatASaveOfMorePanelsLeftIsNamed()
        {
            Node programs = Programs("north", "east", "south"), save = Save(programs, "");
            Check.Equal("", save.Warnings);
            programs.SetTree("Name", new[] { "left" }, new[] { "right" });
            Check.Contains("panel-3/program.ngc. Move them away", save.Warnings);
            Directory.Move(Path.Combine(folder, "panel-3"), Path.Combine(folder, "done"));
            Check.Equal("", save.Set("Save", true).Warnings);
            programs.SetTree("Machine", new[] { "no-such" }, new[] { "gantry-linuxcnc" });
            Check.Contains("panel-1/program.ngc. Move them away", save.Warnings);
        }

        public void TwoComponentsCannotShareAPlace()
        {
            Node first = Save(Programs("north"), "out"), second = Save(Programs("east", "south"), "out");
            Check.Equal("", first.Errors);
            Check.Contains("Another Save Program on this canvas already saves to", second.Errors);
            Check.Sequence(new[] { "out/program.ngc" }, Saved("program.*"));
            Check.Equal("", second.Set("Folder", Path.Combine(folder, "other")).Errors);
            Check.Equal("", first.Set("Save", true).Errors);
            Check.Equal("", first.Set("Save", false).Errors + second.Set("Folder", Path.Combine(folder, "out")).Errors);
        }

        public void PreviewsAreNumbered()
        {
            Node toolpaths = ToolpathTests.Make(canvas).SetTree("Bead Width", new[] { 10.0, 20.0 }, new[] { 30.0 });
            Node save = canvas.Add<SavePreview>().Wire("Toolpath", toolpaths).Set("File", Path.Combine(folder, "wall.html")).Set("Save", true);
            Check.Equal(3, save.List<string>("Saved").Count);
            Check.Sequence(new[] { "wall-1.html", "wall-2.html", "wall-3.html" }, Saved("*.html"));
            Holds("wall-3.html", "<title>wall-3</title>");
        }

        public void JobsInOneFolderAreSavedApart()
        {
            string[] jobs = new[] { "thin", "thick" }.Select(name => Path.Combine(folder, name + ".json")).ToArray();
            foreach (string job in jobs)
                File.WriteAllText(job, $"{{\"workflow\": \"sleeve\", \"diameter\": 20, \"length\": 4, \"thickness\": 0.4, \"name\": \"{Path.GetFileName(job)}\"}}");
            Check.Equal("", canvas.Add<RunJob>().Set("Job", jobs).Set("Save", true).Errors);
            Holds("out/job-1/program.gcode", "thin.json");
            Holds("out/job-2/program.gcode", "thick.json");
            Node page = canvas.Add<SavePreview>().Wire("Toolpath", ToolpathTests.Make(canvas)).Set("File", Path.Combine(folder, "out/job-2/preview")).Set("Save", true);
            Check.Contains("Another Run Job", page.Errors);
        }
    }
}
