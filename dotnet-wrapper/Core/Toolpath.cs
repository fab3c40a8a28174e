namespace Dauber
{
    partial class Toolpath
    {
        const long BytesPerRow = 120;

        internal override long Weight(long heaviestInput) => BytesPerRow * RowCount;

        internal override Recipe Copy() => Recipe.Of(nameof(Api.dauber_toolpath_from_bytes), new object[] { ToBytes() });
    }
}
