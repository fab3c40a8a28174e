using System;
using System.Collections.Generic;
using System.Linq;
using Grasshopper.Kernel.Parameters;
using Grasshopper.Kernel.Types;

namespace Dauber.Components
{
    /// <summary>A curve that values are given along. A place on it is a share of its length.</summary>
    sealed class Course
    {
        /// <summary>In mm. No point is added this near to another.</summary>
        const double SamePoint = 0.01;

        readonly Xyz[] points;
        readonly double[] shares;
        readonly double length;
        readonly bool isPolyline, isClosed;
        readonly SortedSet<double> stations;

        Course(Xyz[] points, bool isPolyline)
        {
            this.points = points;
            this.isPolyline = isPolyline;
            shares = new double[points.Length];
            for (int index = 1; index < points.Length; index++)
                shares[index] = length += Distance(points[index - 1], points[index]);
            if (!(length > SamePoint))
                throw new ArgumentException("a curve has no length: leave it out.");
            shares = Array.ConvertAll(shares, along => along / length);
            isClosed = Distance(points[0], points[points.Length - 1]) < SamePoint;
            stations = new SortedSet<double> { 0, 1 };
            Array.ForEach(shares, Add);
        }

        internal static Kind<Course> Kind { get; } = new Kind<Course>(() => new Param_Curve(), (goo, edge) =>
            new Course(edge.FromRhino(((GH_Curve)goo).Value), ((GH_Curve)goo).Value.TryGetPolyline(out _)), remark: Components.Kind.Curve.Remark);

        /// <summary>Whether so many values do not fit the corners of a polyline that has some.</summary>
        internal bool Misfits(int count) => isPolyline && points.Length > 2 && count > 2 && count != points.Length && count != points.Length - (isClosed ? 1 : 0);

        /// <summary>Its own points, and one wherever a value is given.</summary>
        internal Xyz[] Points() => Sampled(shares, Array.ConvertAll(points, point => new[] { point.X, point.Y, point.Z })).Select(AsXyz).ToArray();

        /// <summary>
        /// Puts values on a polyline's corners if they are as many, and otherwise at even steps, as Divide Curve does.
        /// Gives their values at each of <see cref="Points"/>, to be asked for once all are placed.
        /// </summary>
        internal Func<IEnumerable<double[]>> Place(double[][] given)
        {
            bool ends = given.Length > 1 && (!isClosed || (isPolyline && given.Length == points.Length));
            double[][] values = ends ? given : given.Concat(given.Take(1)).ToArray();
            double[] places = isPolyline && values.Length == points.Length ? shares : values.Select((_, step) => step / (values.Length - 1.0)).ToArray();
            Array.ForEach(places, Add);
            return () => Sampled(places, values);
        }

        internal static Xyz AsXyz(double[] numbers) => new Xyz(numbers[0], numbers[1], numbers[2]);

        static double Distance(Xyz a, Xyz b) => Math.Sqrt((a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y) + (a.Z - b.Z) * (a.Z - b.Z));

        void Add(double share)
        {
            if (!stations.GetViewBetween(share - SamePoint / length, share + SamePoint / length).Any())
                stations.Add(share);
        }

        IEnumerable<double[]> Sampled(double[] places, double[][] values)
        {
            int next = 1;
            foreach (double station in stations)
            {
                while (next < places.Length - 1 && places[next] <= station)
                    next++;
                double part = station >= places[next] ? 1 : (station - places[next - 1]) / (places[next] - places[next - 1]);
                yield return part == 1 ? values[next] : values[next - 1].Zip(values[next], (from, to) => from + part * (to - from)).ToArray();
            }
        }
    }
}
