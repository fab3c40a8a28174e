using System;

namespace Dauber.Components
{
    public sealed class ReliefParam : Param<Relief>
    {
        public ReliefParam() : base(Ribbon.Sleeve, "Relief", "acd03614-7120-4253-8fc5-20e06ceacd74",
            "A printing form for the outside of a sleeve.", "clay fill M5 17 L5 13 L8 13 L8 8 L12 8 L12 13 L14 13 L14 10 L17 10 L17 13 L19 13 L19 17 Z") { }

        internal override FormattableString Describe(Relief relief) => $"Relief for a sleeve";
    }
}
