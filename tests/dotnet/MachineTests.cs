using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;
using System.Threading;

namespace Dauber.Tests
{
    class MachineTests
    {
        static Toolpath Corner(double size = 100.5) => Toolpath.Create(
            new[] { new Xyz(0, 0, 20), new Xyz(size, 0, 20), new Xyz(size, 50, 20) }, null, new[] { 12.5 }, null, null, null, Sweep.Straight);

        public void EveryMachineWritesTheSameBytesInAnyLocale()
        {
            Check.Equal(",", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
            var settings = new ProgramSettings { NozzleAxis = NozzleAxis.Upright };
            Func<string[]> texts = () => Machine.Names().Select(name => Corner().EmitCode(Machine.Named(name), settings).Text()).ToArray();
            string[] german = texts(), invariant = null;
            var other = new Thread(() => invariant = texts()) { CurrentCulture = CultureInfo.InvariantCulture };
            other.Start();
            other.Join();
            Check.Sequence(invariant, german);
            Check.Contains("G1 X100.5", german[0]);
        }

        public void AProgramIsSavedAndCheckedAgain()
        {
            var machine = Machine.Named("kuka-kr6");
            Program written = Corner().EmitCode(machine);
            string folder = Checkout.Scratch("machine");
            written.Save(folder);
            Program read = Program.CheckFile(Path.Combine(folder, "program.src"), machine);
            Check.Near(150.5 * 500, read.Report.Value("volume").Value, 1);
            Check.Sequence(written.Motions().Lines, read.Motions().Lines);
            Check.Equal(6 * read.MotionCount, read.Readings().Length);
            Check.That(Program.CheckText(written.Text().Substring(0, 700), machine).Report.IsRefused, "a cut-off program passes");
        }

        public void AJobIsResumedAtALineAfterAPrimingBead()
        {
            var machine = Machine.Named("gantry-grbl");
            var settings = new ProgramSettings { LeadIn = 30 };
            Program whole = Corner().EmitCode(machine, settings);
            Check.Near(180.5, whole.Report.Value("length").Value, 0.01);
            settings.ResumeLine = (int)whole.Motions().Lines[whole.MotionCount - 2];
            Check.Near(80, Corner().EmitCode(machine, settings).Report.Value("length").Value, 0.01);
        }

        public void ARobotsTipStaysOnTheLineBetweenTargets()
        {
            Program program = Corner().EmitCode(Machine.Named("ur10e"));
            double[] times = program.Motions().Times;
            MachinePose pose = program.PoseAt((times[1] + times[2]) / 2);
            Check.Near(50.25, pose.Tip.X, 1e-3);
            Check.Near(50.25, pose.Links.Last().X, 1e-3);
            Check.Near(20, pose.Links.Last().Z, 1e-3);
        }

        public void ARefusedProgramHasNoFilesAndSaysWhy()
        {
            Program refused = Corner(9000).EmitCode(Machine.Named("gantry-linuxcnc"));
            Check.Equal(0, refused.FileNames().Length);
            Check.Fails(Status.Refused, "passes its limit", () => refused.Text());
        }

        public void AProfileIsEditedAndReadAsItWasSaved()
        {
            string path = Path.Combine(Checkout.Scratch("profile"), "mine.json"), profile = Machine.Named("rotary-marlin").ToJson();
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, profile.Replace("rotary-marlin", "Düse"), Encoding.Unicode);
            Check.Equal("Düse", Machine.Read(path).Name);
            Check.Equal(Kinematics.Rotary, Machine.Read(path).Kinematics);
            Check.Fails(Status.Setting, "did you mean \"speed\"", () => Machine.FromJson(profile.Replace("\"speed\"", "\"sped\"")));
        }
    }
}
