using System;
using System.Globalization;
using System.Linq;
using System.Reflection;

namespace Dauber.Tests
{
    /// <summary>Runs every public method of every class named <c>…Tests</c>, under a German locale.</summary>
    static class Runner
    {
        static int Main(string[] filters)
        {
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = German();
            var outcomes = typeof(Runner).Assembly.GetTypes()
                .Where(type => type.Name.EndsWith("Tests", StringComparison.Ordinal))
                .SelectMany(type => type.GetMethods().Where(method => method.DeclaringType != typeof(object)))
                .Where(test => filters.All(filter => NameOf(test).IndexOf(filter, StringComparison.OrdinalIgnoreCase) >= 0))
                .OrderBy(NameOf, StringComparer.Ordinal)
                .Select(Run)
                .ToList();
            int passed = outcomes.Count(it => it == true), failed = outcomes.Count(it => it == false);
            Console.WriteLine($"{(Type.GetType("Mono.Runtime") == null ? "CoreCLR" : "Mono")}: {passed} passed, {failed} failed");
            return failed == 0 && outcomes.Count > 0 ? 0 : 1;
        }

        /// <summary>Whether the test passed; null if it was skipped.</summary>
        static bool? Run(MethodInfo test)
        {
            try
            {
                test.Invoke(test.IsStatic ? null : Activator.CreateInstance(test.ReflectedType, true), null);
                return true;
            }
            catch (TargetInvocationException wrapped)
            {
                bool skipped = wrapped.InnerException is SkipException;
                Console.WriteLine(skipped
                    ? $"skipped {NameOf(test)}: {wrapped.InnerException.Message}"
                    : $"FAILED {NameOf(test)}: {wrapped.InnerException}");
                return skipped ? (bool?)null : false;
            }
        }

        static string NameOf(MethodInfo test) => $"{test.ReflectedType.Name}.{test.Name}";

        // The separators are set too, because Windows lets its user change them.
        static CultureInfo German()
        {
            var german = (CultureInfo)new CultureInfo("de-DE").Clone();
            german.NumberFormat.NumberDecimalSeparator = ",";
            german.NumberFormat.NumberGroupSeparator = ".";
            return german;
        }
    }

    sealed class SkipException : Exception
    {
        public SkipException(string reason) : base(reason) { }
    }
}
