// A concrete panel, for a C# component in Rhino 8. Write the path of Dauber's own folder in both lines below.
//
// Inputs: `surface`, a Surface, Brep or Mesh, and `folder`, where to save, with the type hint string.
// Outputs: `substrate`, the panel as it lies on the bed, and `beads`, the curves that are printed.
#r "/path/to/the/package/net7.0/Dauber.Net.dll"
#r "/path/to/the/package/net7.0/Dauber.Grasshopper.gha"

using System;
using Dauber.Scripting;

using (var sheet = FromRhino.Surface(surface))
using (var mould = sheet.OrientOnPinBed())
using (var toolpath = mould.CorrectPath(mould.Draw().Curves, new Dauber.PathSettings { Layers = 2 }))
using (var program = toolpath.EmitCode(Dauber.Machine.Named("gantry-linuxcnc")))
{
    Console.WriteLine(mould.PinTable);
    substrate = ToRhino.Mesh(mould.Mesh);
    beads = ToRhino.Curves(toolpath.PrintedCurves());
    foreach (var finding in program.Report.Findings)
        Console.WriteLine(finding);

    // A refused program has no files, and saving it would not fail.
    if (program.Report.IsRefused)
        throw new InvalidOperationException("a check refused the program: see the errors above");
    foreach (var kept in program.SaveWithReport(folder).Findings)
        Console.WriteLine(kept);
    Console.WriteLine($"Saved to {folder}");
}
