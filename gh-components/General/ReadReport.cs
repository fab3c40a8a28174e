using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class ReadReport : Component
    {
        public ReadReport() : base(Ribbon.Toolpath, "Report", "Report", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b209",
            "Lists all that Dauber found and measured on the way to a surface, a mould, a toolpath or a program.",
            "white fill M4 2 L20 2 L20 22 L4 22 Z; ink M4 2 L20 2 L20 22 L4 22 Z M12 7 L17 7 M12 12 L17 12 M12 17 L17 17; " +
            "green fill O8 7 1.8 1.8; clay fill O8 12 1.8 1.8; red fill O8 17 1.8 1.8") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var value = ports.In(Kind.Anything, "Value", "Any of Dauber's results.");
            var refused = ports.Out(Kind.Switch, "Refused", "Whether any finding is an error, so that no program is produced.");
            var messages = ports.OutList(Kind.Text, "Findings", "What is wrong, and how to mend it.");
            var levels = ports.OutList(Kind.Choice<Level>(), "Levels", "How much each finding matters.");
            var codes = ports.OutList(Kind.Text, "Codes", "Each finding's name, which never changes.");
            var places = ports.OutTree(Kind.Point, "Places", "A branch of points for each finding.");
            var figures = ports.OutList(Kind.Text, "Figures", "Each figure with its name and unit.");
            var numbers = ports.OutList(Kind.Number("the unit that Figures gives"), "Numbers", "Each figure as a number.");
            var json = ports.Out(Kind.Text, "JSON", "The content of report.json.");
            return run =>
            {
                Report report = (value[run] is Handle handle ? Reports.Of(handle) : null)
                    ?? throw new ArgumentException("Value has no report: wire in one of Dauber's results, such as a toolpath.");
                var findings = report.Findings;
                refused[run] = report.IsRefused;
                messages[run] = findings.Select(finding => finding.Message);
                levels[run] = findings.Select(finding => finding.Level);
                codes[run] = findings.Select(finding => finding.Code);
                places[run] = findings.Select(finding => finding.Locations);
                figures[run] = report.Figures.Select(figure => figure.ToString());
                numbers[run] = report.Figures.Select(figure => figure.Value);
                json[run] = report.ToJson();
            };
        }
    }
}
