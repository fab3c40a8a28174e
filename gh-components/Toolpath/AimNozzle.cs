using System;

namespace Dauber.Components
{
    public sealed class AimNozzle : Component
    {
        public AimNozzle() : base(Ribbon.Toolpath, "Aim Nozzle", "Aim", "0b7c1d36-52f4-4c0e-8f6a-3e9d51a7b206",
            "Tells a toolpath of your own where a turning nozzle faces, and the normals along which a robot may tilt it.",
            "clay bold M2 21 Q12 12 22 19; ink fill M12 1 L19 4 L16 10 L12 13 L9.5 12 L9.5 7 Z; blue M3 13 Q2 6 7 3 M4 2.5 L7 3 L6.5 6") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var headings = ports.InList(Kind.Number("°"), "Headings", "One for each row, from +X towards +Y, counting laps.").Optional();
            var normals = ports.InList(Kind.Vector, "Normals", "The substrate's normal under each row.").Optional();
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The toolpath with them.");
            return run =>
            {
                Toolpath turned = headings.IsGiven(run) ? given[run].WithChannel(Channel.Heading, headings[run]) : given[run];
                toolpath[run] = normals.IsGiven(run) ? turned.WithNormals(normals[run]) : turned;
            };
        }
    }
}
