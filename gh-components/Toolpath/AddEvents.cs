using System;
using System.Linq;

namespace Dauber.Components
{
    public sealed class AddEvents : Component
    {
        public AddEvents() : base(Ribbon.Toolpath, "Toolpath Events", "Events", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b205",
            "Adds stops, waits, suck-backs and cooling to a toolpath, and lists all that it has.",
            "clay bold M2 20 L22 20; ink M9 19 L9 3; blue fill M10 2 L21 7 L10 12 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var newRows = ports.InList(Kind.Integer, "Rows", "The rows, counted from 0, after whose moves the event happens.").Optional(new int[0]);
            var newKind = ports.In(Kind.Choice<EventKind>(), "Event", "What happens there.").Optional(EventKind.Wait);
            var newAmount = ports.In(Kind.Number("seconds, or mm³ for a suck-back"), "Amount", "How much of it.").Optional(1);
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The toolpath with its own events and the new ones.");
            var rows = ports.OutList(Kind.Integer, "Rows", "The row of each event.");
            var kinds = ports.OutList(Kind.Choice<EventKind>(), "Events", "What happens.");
            var amounts = ports.OutList(Kind.Number("seconds, or mm³ for a suck-back"), "Amounts", "How much of it.");
            return run =>
            {
                ToolpathEvents own = given[run].Events();
                Toolpath result = given[run].WithEvents(
                    own.Rows.Concat(newRows[run]).ToArray(),
                    own.Kinds.Concat(newRows[run].Select(_ => newKind[run])).ToArray(),
                    own.Amounts.Concat(newRows[run].Select(_ => newAmount[run])).ToArray());
                ToolpathEvents all = result.Events();
                toolpath[run] = result;
                rows[run] = all.Rows;
                kinds[run] = all.Kinds;
                amounts[run] = all.Amounts;
            };
        }
    }
}
