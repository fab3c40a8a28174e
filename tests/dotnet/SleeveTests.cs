using System;
using System.Linq;

namespace Dauber.Tests
{
    class SleeveTests
    {
        static readonly WallSettings Wall = new WallSettings { Length = 20, Thickness = 2.4 };
        static readonly SleeveSettings Solid = new SleeveSettings { Diameter = 20, Infill = 100 };

        static double Ring(double diameter, double length, double thickness) => Math.PI * thickness * (diameter + thickness) * length;

        public void ASolidSleeveHasTheVolumeOfItsRing()
        {
            Sleeve sleeve = Sleeve.FromSizes(wall: Wall, settings: Solid);
            Check.Near(Ring(20, 20, 2.4), sleeve.Toolpath.Volume, 10);
            Check.Equal(Sweep.AroundY, sleeve.Toolpath.Sweep);
        }

        public void DuctsSayWhereTheirOutletsAre()
        {
            var ducts = new DuctSettings { Ducts = 2, Inlet = Inlet.Bore, OutletRings = new[] { 10.0, 16 }, Outlets = 3 };
            Finding outlets = Sleeve.FromSizes(null, Wall, ducts, Solid).Report.Findings.Single(it => it.Code == "air-outlet");
            Check.Sequence(new[] { 10.0, 10, 10, 16, 16, 16 }, outlets.Locations.Select(place => place.Y));
        }

        public void GreyLevelsAreRaisedOnTheOutside()
        {
            Relief half = Relief.FromLevels(new[] { 0.5 }, 1, new ReliefSettings { ReliefWidth = 10 });
            double raised = Sleeve.FromSizes(half, Wall, null, Solid).Toolpath.Volume - Sleeve.FromSizes(null, Wall, null, Solid).Toolpath.Volume;
            Check.Near(10 * 10 * 0.4 * 12.6 / 12.4, raised, 0.4);
        }

        public void WhatIsImpossibleIsRefusedByName()
        {
            Check.Fails(Status.Setting, "bead_width is 0.1, but must be from 0.2", () => Sleeve.FromSizes(settings: new SleeveSettings { BeadWidth = 0.1 }));
            Check.Fails(Status.Format, "not a PNG", () => Relief.FromPng(new byte[] { 1, 2, 3 }));
            Mesh bar = Sleeve.FromSizes(wall: Wall, settings: Solid).Substrate;
            Check.Fails(Status.Geometry, "no bore", () => Sleeve.FromSolid(bar));
        }
    }
}
