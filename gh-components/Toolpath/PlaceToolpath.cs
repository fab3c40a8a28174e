using System;

namespace Dauber.Components
{
    public sealed class PlaceToolpath : Component
    {
        public PlaceToolpath() : base(Ribbon.Toolpath, "Place Toolpath", "Place", "7fa3b25a-b055-43d7-b4b4-fa1fede91ad1",
            "Stands a job on a plane of the machine's. A robot prints it there, and looks for no other place.",
            "grey fill M1 18 L9 12 L23 14 L15 22 Z; red M8 18 L16 19.5; green M8 18 L12 14.5; clay bold M10 11 L18 11 L18 7 L10 7 L10 3 L18 3") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var given = ports.In(Kind.Value<Toolpath>(), "Toolpath", "Any toolpath.");
            var plane = ports.In(Kind.Plane, "Plane", "Where its origin and axes go, in a gantry's frame, or in a robot's work frame or else its base frame.");
            var toolpath = ports.Out(Kind.Value<Toolpath>(), "Toolpath", "The toolpath on the plane.");
            return run =>
            {
                Func<int, Xyz> column = index => new Xyz(plane[run][index], plane[run][4 + index], plane[run][8 + index]);
                toolpath[run] = given[run].Place(column(3), column(0), column(1));
            };
        }
    }
}
