using System;

namespace Dauber.Components
{
    public sealed class ShellAnalysisParam : Param<ShellAnalysis>
    {
        public ShellAnalysisParam() : base(Ribbon.Shell, "Shell Analysis", "2594910d-d4c8-46c4-9f90-7022f671bc4b",
            "How a shell moves and what it bears.", "grey bold M6 18 Q12 6 18 18; red M12 5 L12 10") { }

        internal override FormattableString Describe(ShellAnalysis analysis) =>
            $"Shell that deflects by {analysis.Report.Value("deflection"):0.###} mm, with {analysis.Report.Value("tension"):0.###} MPa of tension";
    }
}
