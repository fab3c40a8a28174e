namespace Dauber
{
    partial class Mesh
    {
        /// <summary>With its share of the vertices and of the spatial index.</summary>
        const long BytesPerTriangle = 100;

        internal override long Weight(long heaviestInput) => BytesPerTriangle * TriangleCount;

        internal override Recipe Copy() => Recipe.Of(nameof(Api.dauber_mesh_new), new object[] { Vertices(), Triangles() });
    }
}
