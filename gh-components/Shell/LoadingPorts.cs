using System;
using System.Linq;

namespace Dauber.Components
{
    /// <summary>The ports that say how a shell is held and loaded.</summary>
    sealed class LoadingPorts
    {
        readonly Input<Xyz[]> supports, places, forces;
        readonly SettingsInput<StressSettings> settings;

        internal LoadingPorts(Ports ports, params string[] names)
        {
            supports = ports.InList(Kind.Point, "Support Points", "Points at which the surface is pinned, in its own frame.").Optional();
            places = ports.InList(Kind.Point, "Load Points", "Where point loads act, in the surface's own frame.").Optional(new Xyz[0]);
            forces = ports.InList(Kind.Vector, "Forces", "In newtons: one for each load point, or one for all.").Optional(new Xyz[0]);
            settings = ports.Settings<StressSettings>(names);
        }

        internal StressSettings this[Run run]
        {
            get
            {
                Xyz[] at = places[run], by = forces[run];
                if (by.Length != at.Length && (by.Length != 1 || at.Length == 0))
                    throw new ArgumentException($"There are {at.Length} Load Points and {by.Length} Forces: give one force for each, or one for all.");
                if (supports.IsGiven(run))
                    settings[run].SupportPoints = supports[run].SelectMany(Numbers).ToArray();
                if (at.Length > 0)
                    settings[run].Loads = at.SelectMany((place, load) => Numbers(place).Concat(Numbers(by[load % by.Length]))).ToArray();
                return settings[run];
            }
        }

        internal static double[] Numbers(Xyz point) => new[] { point.X, point.Y, point.Z };
    }
}
