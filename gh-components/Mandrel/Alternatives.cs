using System;

namespace Dauber.Components
{
    /// <summary>Two inputs, of which a component needs exactly one.</summary>
    static class Alternatives
    {
        /// <summary>Whether one is given. With neither, the component waits, as it does for any empty input.</summary>
        internal static bool HasOneOf(this Run run, Input first, Input second)
        {
            if (first.IsGiven(run) && second.IsGiven(run))
                throw new ArgumentException($"Give {first.Name} or {second.Name}, not both.");
            bool given = first.IsGiven(run) || second.IsGiven(run);
            if (!given)
                run.Warn($"Give {first.Name} or {second.Name}.");
            return given;
        }
    }
}
