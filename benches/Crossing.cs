using System;
using System.Diagnostics;
using System.Linq;
using System.Runtime.InteropServices;
using Dauber;

/// <summary>Times one panel through the wrapper and through bare calls, and prints both in seconds.</summary>
static class Crossing
{
    const int Side = 101, Repeats = 60;
    static readonly IntPtr Default = IntPtr.Zero;

    [DllImport("dauber")] static extern int dauber_surface_from_grid(Xyz[] points, long count, long columns, out IntPtr surface);
    [DllImport("dauber")] static extern int dauber_orient_on_pin_bed(IntPtr surface, IntPtr settings, IntPtr context, out IntPtr mould);
    [DllImport("dauber")] static extern int dauber_mould_draw(IntPtr mould, IntPtr settings, IntPtr context, out IntPtr curves, IntPtr report);
    [DllImport("dauber")] static extern int dauber_correct_path(IntPtr mould, IntPtr curves, IntPtr settings, IntPtr context, out IntPtr toolpath);
    [DllImport("dauber")] static extern int dauber_machine_named(string name, out IntPtr machine);
    [DllImport("dauber")] static extern int dauber_emit_code(IntPtr toolpath, IntPtr machine, IntPtr settings, IntPtr context, out IntPtr program);
    [DllImport("dauber")] static extern void dauber_surface_free(IntPtr surface);
    [DllImport("dauber")] static extern void dauber_mould_free(IntPtr mould);

    static void Bare(Xyz[] points)
    {
        int failures = dauber_surface_from_grid(points, points.Length, Side, out IntPtr surface)
            + dauber_orient_on_pin_bed(surface, Default, Default, out IntPtr mould)
            + dauber_mould_draw(mould, Default, Default, out IntPtr curves, Default)
            + dauber_correct_path(mould, curves, Default, Default, out IntPtr toolpath)
            + dauber_machine_named("gantry-linuxcnc", out IntPtr machine)
            + dauber_emit_code(toolpath, machine, Default, Default, out _);
        if (failures != 0)
            throw new InvalidOperationException("a bare call failed");
        dauber_mould_free(mould);
        dauber_surface_free(surface);
    }

    static void Wrapped(Xyz[] points)
    {
        using (Surface surface = Surface.FromGrid(points, Side))
        using (Mould mould = surface.OrientOnPinBed(new BedSettings()))
        {
            Toolpath toolpath = mould.CorrectPath(mould.Draw(new PatternSettings()).Curves, new PathSettings());
            toolpath.Rows();
            toolpath.EmitCode(Machine.Named("gantry-linuxcnc"), new ProgramSettings()).File(0);
        }
    }

    static double Seconds(Action work)
    {
        var watch = Stopwatch.StartNew();
        work();
        return watch.Elapsed.TotalSeconds;
    }

    static void Main()
    {
        Xyz[] points = (from row in Enumerable.Range(0, Side)
                        from column in Enumerable.Range(0, Side)
                        let x = 9.0 * column - 450
                        let y = 8.0 * row - 400
                        select new Xyz(x, y, (x * x - y * y) / 3000)).ToArray();
        var pairs = Enumerable.Range(0, Repeats).Select(_ => new[] { Seconds(() => Wrapped(points)), Seconds(() => Bare(points)) }).ToList();
        Console.WriteLine(FormattableString.Invariant($"{pairs.Min(pair => pair[0])} {pairs.Min(pair => pair[1])}"));
    }
}
