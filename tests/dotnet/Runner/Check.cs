using System;
using System.Collections.Generic;
using System.Linq;

namespace Dauber.Tests
{
    /// <summary>Assertions. What is expected comes first.</summary>
    static class Check
    {
        public static void That(bool holds, string otherwise)
        {
            if (!holds)
                throw new Exception(otherwise);
        }

        public static void Equal<T>(T expected, T found) =>
            That(EqualityComparer<T>.Default.Equals(expected, found), $"expected {expected}, but found {found}");

        public static void Near(double expected, double found, double tolerance) =>
            That(Math.Abs(expected - found) <= tolerance, $"expected {expected} ± {tolerance}, but found {found}");

        public static void Sequence<T>(IEnumerable<T> expected, IEnumerable<T> found)
        {
            List<T> wanted = expected.ToList(), given = found.ToList();
            int same = wanted.Zip(given, EqualityComparer<T>.Default.Equals).TakeWhile(equal => equal).Count();
            Func<List<T>, string> rest = items => string.Join(", ", items.Skip(same).Take(5));
            That(same == wanted.Count && same == given.Count, $"from item {same}, expected [{rest(wanted)}], but found [{rest(given)}]");
        }

        public static void Contains(string part, string text) => That(text.Contains(part), $"\"{part}\" is not in \"{text}\"");

        public static T Throws<T>(Action action) where T : Exception
        {
            try { action(); }
            catch (T exception) { return exception; }
            throw new Exception($"expected a {typeof(T).Name}, but nothing was thrown");
        }

        /// <summary>The call fails with this status, and with these words in its message.</summary>
        public static void Fails(Status status, string words, Action call)
        {
            var failure = Throws<DauberException>(call);
            Contains(words, failure.Message);
            Equal(status, failure.Status);
        }
    }
}
