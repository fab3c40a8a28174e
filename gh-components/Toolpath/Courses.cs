using System;
using System.Linq;

namespace Dauber.Components
{
    /// <summary>Curves, and what is given for all of them, by curve or by point, as a value for every point.</summary>
    sealed class Courses
    {
        readonly Course[] courses;
        readonly Run run;

        internal Courses(Course[] courses, Run run)
        {
            this.courses = courses;
            this.run = run;
        }

        /// <summary>To be asked for, like the columns, after every input is placed, since each may add points.</summary>
        internal Curves Curves() => Dauber.Curves.Through(Array.ConvertAll(courses, course => course.Points()));

        internal Func<double[]> Numbers(Input<double[][]> port) => Column(port, number => new[] { number }, numbers => numbers[0]);

        /// <summary>One axis of planes, by its column in their matrices.</summary>
        internal Func<Xyz[]> Directions(Input<double[][][]> port, int column) =>
            Column(port, pose => new[] { pose[column], pose[4 + column], pose[8 + column] }, Course.AsXyz);

        Func<TOut[]> Column<T, TOut>(Input<T[][]> port, Func<T, double[]> apart, Func<double[], TOut> together)
        {
            if (!port.IsGiven(run))
                return () => new TOut[0];
            T[][] own = ByCurve(port.Name, port[run]);
            if (courses.Where((course, index) => course.Misfits(own[index].Length)).Any())
                run.Note($"{port.Name} has not as many values as a polyline has corners, so they are spread evenly along it.");
            var placed = courses.Select((course, index) => course.Place(Array.ConvertAll(own[index], value => apart(value)))).ToList();
            return () => placed.SelectMany(values => values()).Select(together).ToArray();
        }

        T[][] ByCurve<T>(string name, T[][] branches)
        {
            if (branches.Length == courses.Length)
                return branches;
            T[] list = branches.Length == 1 ? branches[0] : new T[0];
            if (list.Length == 1 || list.Length == courses.Length)
                return courses.Select((_, index) => new[] { list[index % list.Length] }).ToArray();
            string found = branches.Length == 1 ? $"{list.Length} values" : $"{branches.Length} branches";
            throw new ArgumentException($"{name} has {found} for {courses.Length} curves: give one value, one for each curve, or a branch for each curve.");
        }
    }
}
