using System;

namespace Dauber.Components
{
    public sealed class FlattestDirection : ComponentWithSettings
    {
        public FlattestDirection() : base(Ribbon.Mould, "Flattest Direction", "Flattest", "060aa5e0-c28f-42ca-9d56-de446a366703",
            "Finds only the way up in which a surface lies flattest, which is quick enough to judge many panels by.",
            "grey bold M2 13 Q10 12 20 22; blue M11 15 L18 3 M18 3 L13 6 M18 3 L18 9") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var surface = ports.In(Kind.Value<Surface>(), "Surface", "The panel.");
            var bed = ports.Settings<BedSettings>("orient");
            var up = ports.Out(Kind.Vector, "Up", "The direction that would be turned upwards.");
            var height = ports.Out(Kind.Number("mm"), "Height", "The panel's height along it.");
            return run =>
            {
                Flattest flattest = surface[run].FlattestDirection(bed[run], run.Context);
                up[run] = flattest.Up;
                height[run] = flattest.Height;
            };
        }
    }
}
