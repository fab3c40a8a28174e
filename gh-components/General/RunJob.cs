using System;
using System.IO;

namespace Dauber.Components
{
    public sealed class RunJob : Component
    {
        public RunJob() : base(Ribbon.Files, "Run Job", "Job", "299ef2dd-c966-461a-94ac-01fc3daf8352",
            "Runs a job file as the command line does, and saves its program, preview and report.",
            "white fill M4 1 L15 1 L20 6 L20 23 L4 23 Z; green fill M9 8 L17 13.5 L9 19 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var job = ports.In(Kind.File, "Job", "A job file, such as the job.json of an earlier run.");
            var folder = ports.In(Kind.File, "Folder", "Where to save. Left empty, a folder named out beside the job. Jobs that share a folder go into job-1, job-2 and so on inside it.").Optional();
            var own = ports.Saving(run => folder[run] ?? Beside(job[run]), (shared, number) => Path.Combine(shared, $"job-{number}"), "preview.html");
            var names = ports.OutList(Kind.Text, "Files", "The names of the files that the job makes.");
            ports.OutProblems();
            return run =>
            {
                Outcome outcome = Outcome.RunJobFile(job[run], run.Context);
                run.Show(outcome.Report);
                names[run] = outcome.FileNames();
                if (own[run] != null)
                    run.Show(outcome.SaveWithReport(own[run]));
            };
        }

        static string Beside(string job) => job == null ? null : Path.Combine(Path.GetDirectoryName(job) ?? job, "out");
    }
}
