using System;

namespace Dauber.Components
{
    public sealed class ShellJoints : Component
    {
        public ShellJoints() : base(Ribbon.Shell, "Shell Joints", "Joints", "5d1e8a47-6b3c-4f92-a0d5-2c7e94b1f836",
            "Gives the joints of a divided shell, to bake, edit and give back to Divide Shell.",
            "grey fill M2 2 L22 2 L22 22 L2 22 Z; clay bold M12 2 L12 22 M2 9 L12 9 M12 15 L22 15") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var moulds = ports.InList(Kind.Value<Mould>(), "Moulds", "All the moulds of one Divide Shell.");
            var joints = ports.OutCurves("Joints", "The middle of every joint, on the shell.");
            return run => joints[run] = DivideShell.SetOf(moulds[run]).Joints;
        }
    }
}
