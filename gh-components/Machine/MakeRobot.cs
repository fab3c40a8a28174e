using System;

namespace Dauber.Components
{
    public sealed class MakeRobot : Component
    {
        /// <summary>The cosine of the middle angle under which the other two turn about one line.</summary>
        const double InLine = 1e-9;

        public MakeRobot() : base(Ribbon.Machine, "Robot", "Robot", "c3c6a743-7be1-475e-bc55-27d01d00cc15",
            "Gives a robot your own nozzle, and the place in its cell where parts are printed.",
            "ink fill M2 23 L4 18 L10 18 L12 23 Z; ink bold M7 19 L5 7 L16 3 L20 9; clay bold M20 10 L20 15; blue fill O5 7 2.2 2.2 O16 3 2.2 2.2") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var profile = new ProfilePorts(ports, "abb-irb4600");
            profile.Key(Kind.Plane, "Tip", "The nozzle's tip, with the flange as the world's XY. Its Z points out of the nozzle, and its X along the path.", Frame, "arm.tool");
            profile.Key(Kind.Number("kg"), "Tool Mass", "What the flange carries.", "arm.tool_mass");
            profile.Key(Kind.Plane, "Work Frame", "Where the part's origin and axes are, with the robot's base as the world's XY.", Frame, "arm.work_frame");
            profile.Key(Kind.Number("mm/s"), "Speed", "The tip's top speed.", "arm.speed");
            return profile.Finish(Kinematics.Arm);
        }

        /// <summary>A pose as x, y, z and the angles of Rz·Ry·Rx.</summary>
        static object Frame(double[] pose)
        {
            Func<double, double, double> angle = (y, x) => Math.Atan2(y, x) * 180 / Math.PI;
            double level = Math.Sqrt(pose[0] * pose[0] + pose[4] * pose[4]);
            return level < InLine
                ? new[] { pose[3], pose[7], pose[11], angle(-pose[1], pose[5]), angle(-pose[8], 0), 0 }
                : new[] { pose[3], pose[7], pose[11], angle(pose[4], pose[0]), angle(-pose[8], level), angle(pose[9], pose[10]) };
        }
    }
}
