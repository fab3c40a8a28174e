using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace Dauber.Components
{
    public sealed class ReadJob : Component
    {
        static readonly string[] OwnKeys = { "format", "workflow", "input", "machine" };

        public ReadJob() : base(Ribbon.Files, "Read Job", "Read Job", "ab5bbf8b-7560-486a-9b2e-839ca21ec1d9",
            "Reads the settings and the machine from a file that the command line takes with --job: a whole job, or only a tool or a material.",
            "white fill M4 1 L15 1 L20 6 L20 23 L4 23 Z; ink thin M4 1 L15 1 L20 6 L20 23 L4 23 Z M7 10 L17 10 M7 17 L17 17; clay fill O10 10 2.2 2.2 O14 17 2.2 2.2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var file = ports.In(Kind.File, "File", "A job file, such as the job.json of a run.");
            var settings = ports.Out(Kind.Text, "Settings", "For the Settings input of any component, which takes those that it has.");
            var machine = ports.Out(Kind.Value<Machine>(), "Machine", "The job's machine, if it has one.");
            var input = ports.Out(Kind.Text, "Input", "The full path of the job's input, if it has one, for Read File.");
            return run =>
            {
                Dictionary<string, object> keys = Json.ReadObject(File.ReadAllText(file[run]));
                if (keys.TryGetValue("format", out object format) && !Equals(format, 1.0))
                    throw new ArgumentException($"The job has format {Json.Write(format)}, but this Dauber reads format 1: update Dauber.");
                Func<string, object> value = key => keys.TryGetValue(key, out object found) ? found : null;
                Func<string, string> beside = path => Path.GetFullPath(Path.Combine(Path.GetDirectoryName(file[run]), path));
                settings[run] = Json.Write(keys.Where(key => Presets.Known.Contains(key.Key)).ToDictionary(key => key.Key, key => key.Value));
                if (value("machine") != null)
                    machine[run] = MachineParam.Of(value("machine") as string ?? Json.Write(value("machine")), beside);
                input[run] = value("input") is string named ? beside(named) : null;
                TellOfTheRest(run, keys);
            };
        }

        // A job that the command line wrote always has some. In a file of one's own they may be misspelt.
        static void TellOfTheRest(Run run, Dictionary<string, object> keys)
        {
            var rest = keys.Keys.Except(OwnKeys).Where(key => !Presets.Known.Contains(key) && !Equals(keys[key], "") && !Equals(keys[key], false)).ToList();
            if (rest.Count > 0)
                (keys.ContainsKey("workflow") ? run.Note : (Action<string>)run.Warn)(
                    $"No component has these settings, so they are left out: {string.Join(", ", rest)}. Check their spelling, or let Run Job run the whole job.");
        }
    }
}
