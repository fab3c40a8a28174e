using System;
using System.Collections.Generic;
using System.ComponentModel;
using System.Linq;

namespace Dauber.Scripting
{
    /// <summary>
    /// What the Python package's <c>dauber.rhino</c> needs to copy values in bulk. Python may have loaded another
    /// copy of the native library, so no pointer crosses: it is told the call that makes a value, and makes it too.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed class PythonBridge
    {
        PythonBridge(Recipe recipe)
        {
            Function = recipe.Export;
            Output = recipe.Output;
            Arguments = Array.ConvertAll(recipe.Arguments, Plain);
        }

        /// <summary>The C function.</summary>
        public string Function { get; }

        /// <summary>Which of its outputs the value is; empty if it has only one.</summary>
        public string Output { get; }

        /// <summary>Numbers, text, flat arrays, settings by name, and further calls where it takes a value.</summary>
        public object[] Arguments { get; }

        /// <summary>The call that makes this value.</summary>
        public static PythonBridge Making(Handle value) => new PythonBridge(value.Saved() ?? throw new ArgumentException(
            $"this {value.GetType().Name} was made straight from a file or a function, so it cannot be copied: make it in the script."));

        /// <summary>Points as x, y, z, x, y, z and so on.</summary>
        public static double[] Flat(Xyz[] points) => points.SelectMany(point => new[] { point.X, point.Y, point.Z }).ToArray();

        /// <summary>The points of such an array.</summary>
        public static Xyz[] Points(double[] flat) =>
            Enumerable.Range(0, flat.Length / 3).Select(at => new Xyz(flat[3 * at], flat[3 * at + 1], flat[3 * at + 2])).ToArray();

        static object Plain(object frozen)
        {
            if (frozen is Recipe recipe)
                return new PythonBridge(recipe);
            if (frozen is Recipe[] recipes)
                return Array.ConvertAll(recipes, Plain);
            if (frozen is Dictionary<string, object> settings)
                return settings.ToDictionary(setting => setting.Key, setting => Plain(setting.Value));
            return frozen is Xyz ? Flat(new[] { (Xyz)frozen }) : frozen is Xyz[] points ? Flat(points) : frozen;
        }
    }
}
