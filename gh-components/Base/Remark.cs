using System;
using System.Collections.Generic;
using System.IO;
using System.Reflection;
using Grasshopper.Kernel;

namespace Dauber.Components
{
    /// <summary>A runtime message that waits for Grasshopper's own thread.</summary>
    sealed class Remark
    {
        internal Remark(GH_RuntimeMessageLevel level, string text)
        {
            Level = level;
            Text = text;
        }

        internal GH_RuntimeMessageLevel Level { get; }

        internal string Text { get; }

        internal static Remark Of(Finding finding) => new Remark(
            finding.Level == Dauber.Level.Error ? GH_RuntimeMessageLevel.Error
            : finding.Level == Dauber.Level.Warning ? GH_RuntimeMessageLevel.Warning
            : GH_RuntimeMessageLevel.Remark,
            finding.ToString());

        internal static Remark Of(Exception failure)
        {
            if (failure is TargetInvocationException)
                return Of(failure.InnerException);
            if (failure is OperationCanceledException)
                return new Remark(GH_RuntimeMessageLevel.Warning, "Cancelled. Recompute to run it again.");
            if (failure is NoDataException)
                return new Remark(GH_RuntimeMessageLevel.Warning, failure.Message);
            bool explainsItself = failure is DauberException || failure is ArgumentException || failure is DllNotFoundException
                || failure is IOException || failure is UnauthorizedAccessException;
            return new Remark(GH_RuntimeMessageLevel.Error, explainsItself ? failure.Message : $"A fault in Dauber; please report it. {failure}");
        }
    }

    /// <summary>An input is empty, which Grasshopper counts as a warning.</summary>
    sealed class NoDataException : Exception
    {
        internal NoDataException(string port) : base($"{port} has no data, or a null in it: mend what is wired to it, or unplug it.") { }
    }

    /// <summary>Finds the report of any value that has one.</summary>
    static class Reports
    {
        internal static bool AreGivenBy(Type type) => type == typeof(Report) || PropertyOf(type) != null;

        internal static Report Of(Handle value) => value as Report ?? (Report)PropertyOf(value.GetType())?.GetValue(value);

        internal static IEnumerable<Finding> FindingsOf(Handle value) => Of(value)?.Findings ?? new Finding[0];

        static PropertyInfo PropertyOf(Type type) => type.GetProperty(nameof(Report), typeof(Report));
    }
}
