using System;

namespace Dauber.Components
{
    public sealed class MountBody : ComponentWithSettings
    {
        public MountBody() : base(Ribbon.Mandrel, "Mount Body", "Mount", "0c0a99ad-6364-4d62-9791-7262ee9ff42f",
            "Puts a mesh or a point cloud on the mandrel, with its axis given or found.",
            "grey fill O12 12 8 7; blue M1 12 L23 12; ink fill M0 7 L4 9 L4 15 L0 17 Z M24 9 L20 12 L24 15 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var body = ports.In(Kind.Mesh, "Body", "A roughly round body. It may be open, hollow or off-centre.").Optional();
            var points = ports.InList(Kind.Point, "Points", "A cloud on the outside of one, in place of a body.").Optional();
            var settings = ports.Settings<BodySettings>("axis", "axis_point", "axis_direction");
            var mandrel = ports.Out(Kind.Value<Mandrel>(), "Mandrel", "The body, turned so that its axis is Y.");
            var transform = ports.Out(Kind.Transform, "Transform", "Carries the input onto the mandrel.");
            return run =>
            {
                if (!run.HasOneOf(body, points))
                    return;
                Mandrel mounted = body.IsGiven(run)
                    ? Mandrel.FromMesh(body[run], settings[run], run.Context)
                    : Mandrel.FromPoints(points[run], settings[run], run.Context);
                mandrel[run] = mounted;
                transform[run] = mounted.Pose();
            };
        }
    }
}
