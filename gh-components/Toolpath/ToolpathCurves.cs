using System;

namespace Dauber.Components
{
    public sealed class ToolpathCurves : Component
    {
        const double CubicMillimetresPerCubicMetre = 1e9;

        public ToolpathCurves() : base(Ribbon.Toolpath, "Toolpath Curves", "Curves", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b204",
            "Gives the way of the nozzle's tip as curves, with its length, material and time.",
            "grey M10 5 L14 19; clay bold M2 19 Q3 5 10 5 M14 19 Q21 19 22 5") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var toolpath = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var printed = ports.OutCurves("Printed", "Each stretch with the flow on.");
            var travel = ports.OutCurves("Travel", "Each stretch with the flow off.");
            var length = ports.Out(Kind.Number("mm"), "Length", "The length that is printed.");
            var volume = ports.Out(Kind.Number("mm³"), "Volume", "The material that is laid.");
            var mass = ports.Out(Kind.Number("kg"), "Mass", "The material that is laid.");
            var time = ports.Out(Kind.Number("s"), "Time", "The moves and waits, with no allowance for acceleration.");
            return run =>
            {
                printed[run] = toolpath[run].PrintedCurves();
                travel[run] = toolpath[run].TravelCurves();
                length[run] = toolpath[run].PrintedLength;
                volume[run] = toolpath[run].Volume;
                mass[run] = toolpath[run].Volume / CubicMillimetresPerCubicMetre * toolpath[run].Setting("density").Value;
                time[run] = toolpath[run].Duration;
            };
        }
    }
}
