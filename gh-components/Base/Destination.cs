using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace Dauber.Components
{
    /// <summary>
    /// Where each run of a saving component writes. Runs that ask for one place get numbered places instead,
    /// and a run that failed keeps its number. A place that another component saves to is refused.
    /// </summary>
    sealed class Destination
    {
        /// <summary>The disks of Windows and macOS take no notice of case.</summary>
        internal static readonly StringComparer SamePlace = StringComparer.OrdinalIgnoreCase;

        readonly Input<bool> save;
        readonly Func<Run, string> wanted;
        readonly Func<string, int, string> numbered;
        readonly string[] inside;

        /// <param name="wanted">The place that a run asks for; null if its inputs give none.</param>
        /// <param name="numbered">The place of one of several, counted from 1.</param>
        /// <param name="inside">Files in that folder which a component of another kind could write too.</param>
        internal Destination(Input<bool> save, Func<Run, string> wanted, Func<string, int, string> numbered, string[] inside)
        {
            this.save = save;
            this.wanted = wanted;
            this.numbered = numbered;
            this.inside = inside;
        }

        /// <summary>The full path for a run; null until Save is true.</summary>
        internal string this[Run run] => run.Given.TryGetValue(this, out object place) ? (string)place : null;

        /// <param name="claims">Gains every place that is taken.</param>
        /// <param name="otherSaver">The name of another component that has taken a place; null if none has.</param>
        internal void Assign(List<Run> runs, HashSet<string> claims, Func<string, string> otherSaver)
        {
            var asking = runs.Select(run => new { run, place = Tidied(run) }).Where(it => it.place != null).ToList();
            foreach (var same in asking.GroupBy(it => it.place, it => it.run, SamePlace))
            {
                List<Run> sharing = same.ToList();
                string rival = otherSaver(same.Key);
                for (int index = 0; index < sharing.Count; index++)
                {
                    Run run = sharing[index];
                    string place = sharing.Count == 1 ? same.Key : numbered(same.Key, index + 1);
                    if (save[run])
                        run.Prepare(() => run.Given[this] = Claim(place, claims, taken => rival ?? otherSaver(taken)));
                }
                if (sharing.Count > 1 && rival == null && sharing.Any(run => save[run]))
                {
                    claims.Add(same.Key);
                    WarnOfLeftovers(sharing, same.Key);
                }
            }
        }

        string Tidied(Run run)
        {
            string full = null;
            run.Prepare(() => full = wanted(run) == null ? null : Path.GetFullPath(wanted(run)));
            return full == null || full == Path.GetPathRoot(full) ? full : full.TrimEnd(Path.DirectorySeparatorChar);
        }

        string Claim(string place, HashSet<string> claims, Func<string, string> otherSaver)
        {
            string[] all = inside.Select(name => Path.Combine(place, name)).Concat(new[] { place }).ToArray();
            string rival = all.Select(otherSaver).FirstOrDefault(name => name != null);
            if (rival != null || claims.Contains(place))
                throw new ArgumentException($"Another {rival ?? "item"} on this canvas already saves to {place}: give this one a place of its own.");
            claims.UnionWith(all);
            return place;
        }

        // A program that an earlier save left, in a place that this one does not write, could pass for one of these.
        void WarnOfLeftovers(List<Run> sharing, string folder)
        {
            var beyond = Enumerable.Range(sharing.Count + 1, int.MaxValue / 2).Select(number => numbered(folder, number)).TakeWhile(Directory.Exists);
            var gaps = sharing.Select((run, index) => run.HasFailed ? numbered(folder, index + 1) : null).Where(place => place != null);
            sharing[sharing.Count - 1].Prepare(() =>
            {
                var left = new[] { folder }.Concat(gaps).Where(Directory.Exists).Concat(beyond).SelectMany(place => Directory.GetFiles(place, "program.*")).ToList();
                if (left.Count > 0)
                    sharing.ForEach(run => run.Warn($"These are left from an earlier save, and are no part of this one: {string.Join(", ", left)}. Move them away."));
            });
        }
    }
}
