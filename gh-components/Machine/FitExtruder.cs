using System;

namespace Dauber.Components
{
    public sealed class FitExtruder : Component
    {
        public FitExtruder() : base(Ribbon.Machine, "Extruder", "Extruder", "24794620-dfdf-4408-b4ba-0ce0799d727c",
            "Gives a machine that has an extruder your filament, retraction and temperatures.",
            "clay M12 1 L12 14; ink O7 6 3.5 3.5 O17 6 3.5 3.5; red fill M6 13 L18 13 L18 18 L6 18 Z; ink fill M9 18 L15 18 L12 23 Z") { }

        internal override Action<Run> Declare(Ports ports)
        {
            var profile = new ProfilePorts(ports, "gantry-marlin");
            profile.Key(Kind.Number("mm"), "Filament Diameter", "Of the filament or the piston.", "extruder.filament_diameter");
            profile.Key(Kind.Number("mm/s"), "Speed", "The fastest that the filament may be fed.", "extruder.speed");
            profile.Key(Kind.Number("mm"), "Retraction", "How far it is drawn back for travel.", "extruder.retraction");
            profile.Key(Kind.Number("mm"), "Priming", "How far it is pushed before the first bead.", "extruder.priming");
            profile.Key(Kind.Number("°C"), "Temperature", "That of the nozzle.", "extruder.temperature");
            profile.Key(Kind.Number("°C"), "Bed Temperature", "That of the bed.", "extruder.bed_temperature");
            return profile.Finish(null, "extruder");
        }
    }
}
