using System;

namespace Dauber
{
    /// <summary>A call gave no result. The message says what, where and how to mend it.</summary>
    public sealed class DauberException : Exception
    {
        internal DauberException(Status status, string message) : base(message)
        {
            Status = status;
        }

        /// <summary>The kind of failure.</summary>
        public Status Status { get; }
    }
}
