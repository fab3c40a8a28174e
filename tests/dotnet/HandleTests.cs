using System;
using System.Linq;
using System.Threading.Tasks;

namespace Dauber.Tests
{
    class HandleTests
    {
        static readonly Xyz[] Corners = { new Xyz(0, 0, 0), new Xyz(6, 0, 0), new Xyz(0, 6, 0), new Xyz(0, 0, 6) };
        static readonly int[] Faces = { 0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3 };

        static Mesh Tetrahedron() => Mesh.Create(Corners, Faces);

        static void Collect()
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        public void AMeshGivesBackWhatItWasMadeOf()
        {
            using (var mesh = Tetrahedron())
            {
                Check.Sequence(Corners, mesh.Vertices());
                Check.Sequence(Faces, mesh.Triangles());
                Check.Near(36, mesh.Volume, 1e-12);
                Check.That(mesh.IsClosed, "a tetrahedron is closed");
                Check.Equal(new Xyz(6, 6, 6), mesh.Bounds().Most);
            }
        }

        public void BadInputThrowsWithItsStatusAndPlace()
        {
            Check.Fails(Status.Index, "triangle 0 uses vertex 9", () => Mesh.Create(Corners, new[] { 0, 1, 9 }));
            Check.Fails(Status.NotFinite, "vertex 0", () => Mesh.Create(new[] { new Xyz(double.NaN, 0, 0) }, new int[3]));
            Check.Fails(Status.Geometry, "no triangles", () => Mesh.Create(null, null));
            Check.Contains("3 for each", Check.Throws<ArgumentException>(() => Mesh.Create(Corners, new int[4])).Message);
        }

        public void CurvesKeepTheirPointsAndWhetherTheyAreClosed()
        {
            Xyz[] open = Corners.Take(2).ToArray(), closed = Corners.Concat(Corners.Take(1)).ToArray();
            Xyz[][] back = Curves.Through(open, closed).ToArrays();
            Check.Sequence(open, back[0]);
            Check.Sequence(closed, back[1]);
            Check.Fails(Status.Geometry, "curve 1", () => Curves.Through(open, new Xyz[1]));
        }

        public void UseAfterDisposeThrows()
        {
            var mesh = Tetrahedron();
            mesh.Dispose();
            mesh.Dispose();
            Check.Equal("Mesh", Check.Throws<ObjectDisposedException>(() => mesh.Vertices()).ObjectName);
        }

        public void ForgottenHandlesAreFreedByTheCollector()
        {
            Collect();
            int before = NativeHandle.Alive;
            Task.Run(() => Enumerable.Range(0, 1000).Sum(_ => Tetrahedron().Area)).Wait();
            Collect();
            // Mono scans stacks conservatively, and may keep a few.
            Check.That(NativeHandle.Alive - before < 10, $"{NativeHandle.Alive - before} of 1000 are left");
        }

        public void DisposingAndCollectingWhileOtherThreadsCallIsSafe()
        {
            for (int round = 0; round < 30; round++)
            {
                var mesh = Tetrahedron();
                var readers = Enumerable.Range(0, 4).Select(_ => Task.Run(() => Check.Throws<ObjectDisposedException>(() =>
                {
                    while (true)
                        Check.Near(Tetrahedron().Volume, mesh.Volume, 0);
                }))).ToArray();
                GC.Collect();
                mesh.Dispose();
                Task.WaitAll(readers);
            }
        }

        public void EachThreadGetsItsOwnMessage() =>
            Parallel.For(4, 400, corner => Check.Fails(Status.Index, $"vertex {corner},", () => Mesh.Create(Corners, new[] { 0, 1, corner })));

        public void ASleepingHandleHoldsNoNativeMemoryAndWakesUnchanged()
        {
            Xyz[] corners = Corners.ToArray();
            var mesh = Mesh.Create(corners, Faces);
            corners[1] = new Xyz(100, 0, 0);
            Collect();
            int awake = NativeHandle.Alive;
            mesh.Sleep();
            Check.That(NativeHandle.Alive < awake, "sleeping freed nothing");
            Check.Sequence(Corners, mesh.Vertices());
        }
    }
}
