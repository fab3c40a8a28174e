using System;

namespace Dauber.Components
{
    public sealed class ProgramParam : Param<Program>
    {
        public ProgramParam() : base(Ribbon.Machine, "Program", "1ce8b7d5-2e22-46f6-b832-182198ba5a19",
            "A machine's program, with its motion as it was read back.", "white M7 8 L17 8 M7 12 L14 12; clay M7 16 L16 16") { }

        internal override FormattableString Describe(Program program)
        {
            if (program.Report.IsRefused)
                return $"Refused program";
            return $"Program of {program.MotionCount} moves, {program.Report.Value("time") ?? 0:0} s";
        }
    }
}
