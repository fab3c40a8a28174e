using System;
using System.IO;

namespace Dauber.Components
{
    public sealed class RunJob : Component
    {
        public RunJob() : base(Ribbon.Files, "Run Job", "Job", "192fdced-5efd-4c69-9946-befe063f5b0e",
            "Runs a job file as the command line does, and saves its program, preview and report.",
            "white fill M4 1 L15 1 L20 6 L20 23 L4 23 Z; green fill M9 8 L17 13.5 L9 19 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var job = ports.In(Kind.File, "Job", "A job file, such as the job.json of an earlier run.");
            var folder = ports.In(Kind.File, "Folder", "Where to save. Left empty, a folder named out beside the job.").Optional();
            var save = ports.In(Kind.Switch, "Save", "Nothing is written until this is true.").Optional(false);
            var names = ports.OutList(Kind.Text, "Files", "The names of the files that the job makes.");
            ports.OutProblems();
            return run =>
            {
                Outcome outcome = Outcome.RunJobFile(job[run], run.Context);
                run.Show(outcome.Report);
                names[run] = outcome.FileNames();
                if (save[run])
                    run.Show(outcome.SaveWithReport(folder[run] ?? Path.Combine(Path.GetDirectoryName(job[run]), "out")));
            };
        }
    }
}
