// A concrete panel from a C# script in Rhino 8. Write the path of your own Dauber.Net.dll here.
#r "/path/to/Dauber.Net.dll"

using System;
using System.IO;
using System.Linq;
using Dauber;

// Millimetres. From Rhino: points.Select(p => new Xyz(p.X, p.Y, p.Z)).ToArray()
Xyz[] points = (from row in Enumerable.Range(-4, 9)
                from column in Enumerable.Range(-4, 9)
                let x = 100.0 * column
                let y = 90.0 * row
                select new Xyz(x, y, (x * x - y * y) / 3000)).ToArray();
string folder = Path.GetFullPath("out");

using (Surface surface = Surface.FromPoints(points))
using (Mould mould = surface.OrientOnPinBed())
using (Toolpath toolpath = mould.CorrectPath(mould.Draw().Curves, new PathSettings { Layers = 2 }))
using (Dauber.Program program = toolpath.EmitCode(Machine.Named("gantry-linuxcnc")))
{
    Console.WriteLine(mould.PinTable);
    foreach (Finding finding in program.Report.Findings)
        Console.WriteLine(finding);
    // A refused program has no files, and saving it would not fail.
    if (program.Report.IsRefused)
        throw new InvalidOperationException("a check refused the program: see the errors above");
    foreach (Finding kept in program.SaveWithReport(folder).Findings)
        Console.WriteLine(kept);
    Console.WriteLine($"Saved to {folder}. It runs {program.Report.Value("time"):0} s.");
}
