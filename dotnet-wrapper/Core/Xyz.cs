using System;
using System.Runtime.InteropServices;

namespace Dauber
{
    /// <summary>A point in millimetres, or a direction.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Xyz : IEquatable<Xyz>
    {
        /// <summary>From its coordinates.</summary>
        public Xyz(double x, double y, double z)
        {
            X = x;
            Y = y;
            Z = z;
        }

        /// <summary>The first coordinate.</summary>
        public double X { get; }

        /// <summary>The second coordinate.</summary>
        public double Y { get; }

        /// <summary>The third coordinate.</summary>
        public double Z { get; }

        /// <inheritdoc/>
        public bool Equals(Xyz other) => X.Equals(other.X) && Y.Equals(other.Y) && Z.Equals(other.Z);

        /// <inheritdoc/>
        public override bool Equals(object other) => other is Xyz && Equals((Xyz)other);

        /// <inheritdoc/>
        public override int GetHashCode() => Tuple.Create(X, Y, Z).GetHashCode();

        /// <summary><c>(1.5, 2, 3)</c>, in any culture.</summary>
        public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
    }
}
