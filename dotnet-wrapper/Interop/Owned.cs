using System;
using System.Text;

namespace Dauber
{
    /// <summary>Copies the arrays that the library hands over, and frees them.</summary>
    static unsafe class Owned
    {
        internal static double[] Numbers(IntPtr numbers) => FromNumbers<double>(numbers, sizeof(double));

        internal static Xyz[] Points(IntPtr numbers) => FromNumbers<Xyz>(numbers, sizeof(Xyz));

        internal static int[] Indices(IntPtr indices)
        {
            try { return Copy<int>(indices, sizeof(int), sizeof(int)); }
            finally { Library.Function<Boundary.dauber_indices_free>()(indices); }
        }

        internal static byte[] Bytes(IntPtr bytes)
        {
            try { return Copy<byte>(bytes, 1, 1); }
            finally { Library.Function<Boundary.dauber_bytes_free>()(bytes); }
        }

        internal static string Text(IntPtr bytes) => Encoding.UTF8.GetString(Bytes(bytes));

        internal static string[] Lines(IntPtr bytes)
        {
            string text = Text(bytes);
            return text.Length == 0 ? new string[0] : text.Split('\n');
        }

        /// <summary>Text that ends with a NUL and is not ours to free.</summary>
        internal static string Borrowed(IntPtr text)
        {
            if (text == IntPtr.Zero)
                return "";
            int length = 0;
            while (((byte*)text)[length] != 0)
                length++;
            return Encoding.UTF8.GetString((byte*)text, length);
        }

        internal static byte[] Terminated(string text) => Encoding.UTF8.GetBytes(text + '\0');

        static T[] FromNumbers<T>(IntPtr numbers, int itemSize)
        {
            try { return Copy<T>(numbers, sizeof(double), itemSize); }
            finally { Library.Function<Boundary.dauber_numbers_free>()(numbers); }
        }

        /// <summary>The content of a C struct of <c>data</c> and <c>count</c>.</summary>
        static T[] Copy<T>(IntPtr array, int cellSize, int itemSize)
        {
            long data = ((long*)array)[0], bytes = ((long*)array)[1] * cellSize;
            var items = new T[bytes / itemSize];
            using (var call = new Call())
                Buffer.MemoryCopy((void*)data, (void*)call.Pin(items), bytes, bytes);
            return items;
        }
    }
}
