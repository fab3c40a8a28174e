using System;

namespace Dauber.Components
{
    public sealed class ToolpathParam : Param<Toolpath>
    {
        public ToolpathParam() : base(Ribbon.Toolpath, "Toolpath", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b201",
            "Where the nozzle goes, how fast, and what it lays.", "clay M7 7 L17 7 L17 12 L7 12 L7 17 L17 17") { }

        internal override FormattableString Describe(Toolpath toolpath) =>
            $"Toolpath of {toolpath.RowCount} rows, {toolpath.PrintedLength / 1000:0.###} m printed in {toolpath.Duration:0} s";

        internal override void Draw(Toolpath toolpath, Sketch sketch)
        {
            sketch.Add(toolpath.PrintedCurves());
            sketch.AddGuides(toolpath.TravelCurves());
        }
    }
}
