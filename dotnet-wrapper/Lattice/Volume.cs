using System;
using System.Runtime.InteropServices;

namespace Dauber
{
    public sealed partial class Volume
    {
        const CallingConvention C = CallingConvention.Cdecl;

        // Static, so that the library's pointers to them are good for as long as it is loaded.
        static readonly DistanceFunction MeasureAll = Measure;
        static readonly Release ReleaseOne = user => GCHandle.FromIntPtr(user).Free();

        [UnmanagedFunctionPointer(C)] delegate int DistanceFunction(IntPtr user, IntPtr points, ulong count, IntPtr distances);
        [UnmanagedFunctionPointer(C)] delegate void Release(IntPtr user);
        [UnmanagedFunctionPointer(C)]
        delegate Status dauber_volume_from_function(
            IntPtr least, IntPtr most, DistanceFunction function, Release release, IntPtr user, out IntPtr volume);

        /// <summary>A volume of your own signed distance, cut off at a box. It cannot be saved in a definition.</summary>
        /// <param name="least">The box's corner with the least coordinates.</param>
        /// <param name="most">The box's corner with the greatest coordinates.</param>
        /// <param name="distance">
        /// Gives millimetres, positive inside. It is called on several threads at once, unless a call's context
        /// has one. If it throws, the call that asked fails with a <see cref="DauberException"/>.
        /// </param>
        public static Volume FromFunction(Xyz least, Xyz most, Func<Xyz, double> distance)
        {
            if (distance == null)
                throw new ArgumentNullException(nameof(distance));
            var make = Library.Function<dauber_volume_from_function>();
            using (var call = new Call())
            {
                IntPtr user = GCHandle.ToIntPtr(GCHandle.Alloc(distance));
                call.Check(make(call.Pin(new[] { least }), call.Pin(new[] { most }), MeasureAll, ReleaseOne, user, out IntPtr volume));
                return call.Made(new Volume(volume), "");
            }
        }

        // An exception must not unwind through native frames.
        static int Measure(IntPtr user, IntPtr points, ulong count, IntPtr distances)
        {
            try
            {
                var distance = (Func<Xyz, double>)GCHandle.FromIntPtr(user).Target;
                double[] xyz = new double[3 * count], found = new double[count];
                Marshal.Copy(points, xyz, 0, xyz.Length);
                for (int k = 0; k < found.Length; k++)
                    found[k] = distance(new Xyz(xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]));
                Marshal.Copy(found, 0, distances, found.Length);
                return 0;
            }
            catch (Exception)
            {
                return 1;
            }
        }
    }
}
