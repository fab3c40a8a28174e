using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber.Components
{
    /// <summary>The ports of a component that changes a machine. Each input stands for keys of its profile; an empty one leaves them alone.</summary>
    sealed class ProfilePorts
    {
        /// <summary>In place of a value, leaves the key alone.</summary>
        internal static readonly object AsItIs = new object();

        readonly Ports ports;
        readonly Input<Machine> start;
        readonly string usual;
        readonly List<Action<Run, Dictionary<string, object>>> changes = new List<Action<Run, Dictionary<string, object>>>();

        /// <param name="usual">The built-in machine to start from when none is given.</param>
        internal ProfilePorts(Ports ports, string usual)
        {
            this.ports = ports;
            this.usual = usual;
            start = ports.In(Kind.Value<Machine>(), "Machine", $"The machine to start from, which gives the controller and all that is left empty here. Left empty, {usual}.").Optional();
            Key(Kind.Text, "Name", "What the program's header calls it.", "name");
        }

        /// <param name="keys">Each as a path, such as <c>gantry.x.max</c>.</param>
        internal Input Key<T>(Kind<T> kind, string name, string help, params string[] keys) => Key(kind, name, help, value => value, keys);

        /// <param name="spelt">The value as a profile has it. Null takes the key out.</param>
        internal Input Key<T>(Kind<T> kind, string name, string help, Func<T, object> spelt, params string[] keys)
        {
            Input<T> port = ports.In(kind, name, help).Optional();
            Array.ForEach(keys, key => Change(port, key, run => spelt(port[run])));
            return port;
        }

        /// <summary>Takes a key out when this input is given.</summary>
        internal void Drop(string key, Input given) => Change(given, key, _ => null);

        /// <summary>Adds the outputs, and gives the work.</summary>
        /// <param name="kinematics">The kind of machine that has these keys; null if any has.</param>
        /// <param name="part">What the machine must have, by its key; null for nothing.</param>
        internal Action<Run> Finish(Kinematics? kinematics, string part = null)
        {
            var machine = ports.Out(Kind.Value<Machine>(), "Machine", "The changed machine.");
            var text = ports.Out(Kind.Text, "Profile", "Its profile, which the command line takes as a file with --machine.");
            return run =>
            {
                Machine first = start[run] ?? Machine.Named(usual);
                if (kinematics != null && first.Kinematics != kinematics)
                    throw new ArgumentException($"Machine: {first.Name} is of the kind {SettingText.Spell(first.Kinematics)}. Start from one like {usual}.");
                Dictionary<string, object> profile = Json.ReadObject(first.ToJson());
                if (part != null && !profile.ContainsKey(part))
                    throw new ArgumentException($"Machine: {first.Name} has no {part}. Start from one like {usual}.");
                changes.ForEach(change => change(run, profile));
                Machine changed = Machine.FromJson(Json.Write(profile));
                machine[run] = changed;
                text[run] = changed.ToJson();
            };
        }

        void Change(Input given, string key, Func<Run, object> value) => changes.Add((run, profile) =>
        {
            if (given.IsGiven(run) && value(run) != AsItIs)
                Set(profile, key.Split('.'), value(run));
        });

        static void Set(Dictionary<string, object> profile, string[] path, object value)
        {
            foreach (string key in path.Take(path.Length - 1))
                profile = (Dictionary<string, object>)(profile.TryGetValue(key, out object inner) && inner != null ? inner : profile[key] = new Dictionary<string, object>());
            if (value == null)
                profile.Remove(path.Last());
            else
                profile[path.Last()] = value;
        }
    }
}
