using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber.Tests
{
    class ToolpathTests
    {
        static readonly Xyz[] Tips = { new Xyz(0, 0, 20), new Xyz(100, 0, 20), new Xyz(100, 50, 20) };

        static Toolpath Corner(Process process = null, Role[] roles = null) =>
            Toolpath.Create(Tips, null, new[] { 50.0 }, null, null, roles, Sweep.Straight, process);

        static Toolpath Eventful() => Corner(new Process { BeadWidth = 2.5, SafeHeight = 77 }, new[] { Role.Travel, Role.Strut, Role.Travel })
            .WithEvents(new[] { 2, 1 }, new[] { EventKind.Cooling, EventKind.Wait }, new[] { 1, 0.5 })
            .WithChannel(Channel.Slope, new[] { 1, 2, 1.0 / 3 })
            .WithNormals(new[] { new Xyz(0, 0, 2), new Xyz(0, 1, 0), new Xyz(1, 0, 0) });

        public void ColumnsThatAreLeftOutFollowFromTheProcess()
        {
            var toolpath = Corner(new Process { BeadWidth = 4, BeadHeight = 2 });
            ToolpathRows rows = toolpath.Rows();
            Check.Sequence(new[] { 0, 8, 8.0 }, rows.Beads);
            Check.Sequence(new[] { Role.Travel, Role.Print, Role.Print }, rows.Roles);
            Check.Equal(1200, toolpath.Volume);
            Check.Equal(3, toolpath.Duration);
            Check.Equal(null, toolpath.Setting("safe_height"));
        }

        public void SettingsAreCheckedByTheLibraryInAnyLocale()
        {
            Check.Fails(Status.Setting, "bead_width is -0.5", () => Corner(new Process { BeadWidth = -0.5 }));
            Check.Fails(Status.NotFinite, "safe_height is NaN", () => Corner(new Process { SafeHeight = double.NaN }));
            Check.Fails(Status.Setting, "roles is 99", () => Corner(null, new[] { (Role)99 }));
            Check.Fails(Status.Setting, "did you mean \"bead_width\"", () => Corner().Setting("beadwidth"));
        }

        public void SettingsCanBeSetByTheirNamesInJobs()
        {
            var process = new Process { ["bead_width"] = 3 };
            Check.Equal(3, process.BeadWidth);
            Check.Throws<ArgumentException>(() => process["bead_width"] = "1,5");
            Check.Throws<KeyNotFoundException>(() => process["width"] = 1);
        }

        public void TheWrappersDefaultsAreTheLibrarys() => Check.Sequence(Corner().ToBytes(), Corner(new Process()).ToBytes());

        public void BytesKeepEverything()
        {
            var toolpath = Toolpath.FromBytes(Eventful().ToBytes());
            Check.Sequence(Tips, toolpath.Rows().Tips);
            Check.Equal(Role.Strut, toolpath.Rows().Roles[1]);
            Check.Sequence(new[] { EventKind.Wait, EventKind.Cooling }, toolpath.Events().Kinds);
            Check.Sequence(new[] { 0.5, 1 }, toolpath.Events().Amounts);
            Check.Sequence(new[] { 1, 2, 1.0 / 3 }, toolpath.Channel(Channel.Slope));
            Check.Equal(new Xyz(0, 0, 1), toolpath.Normals()[0]);
            Check.Equal(77, toolpath.Setting("safe_height"));
        }

        public void BytesThatAreCutShortAreRefused()
        {
            byte[] bytes = Eventful().ToBytes();
            for (int length = 0; length < bytes.Length; length += 7)
                Check.Fails(Status.Format, "damaged", () => Toolpath.FromBytes(bytes.Take(length).ToArray()));
        }

        public void ARecipeInAFileMakesTheSameValue()
        {
            byte[] saved = Eventful().Ingredient.ToBytes();
            var again = (Toolpath)Handle.Asleep(typeof(Toolpath), Recipe.FromBytes(saved));
            Check.Sequence(Eventful().ToBytes(), again.ToBytes());
            for (int length = 0; length < saved.Length; length++)
                Check.Fails(Status.Format, "damaged", () => Recipe.FromBytes(saved.Take(length).ToArray()));
        }

        public void AnEndlessChainOfCallsKeepsAShortRecipe()
        {
            var toolpath = Corner();
            for (int step = 0; step < 2000; step++)
                toolpath = toolpath.WithChannel(Channel.Heading, new double[] { step, 0, 0 });
            byte[] saved = toolpath.Ingredient.ToBytes();
            Check.That(saved.Length < 10000, $"the recipe has {saved.Length} bytes");
            toolpath.Sleep();
            Check.Equal(1999, toolpath.Channel(Channel.Heading)[0]);
        }
    }
}
