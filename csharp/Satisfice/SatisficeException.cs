#nullable enable
using System;

namespace Satisfice
{
    public enum Status { Ok, Pending, Cancelled, BadInput, BadHandle, Busy, RulesFailed, NoMemory, Failed }

    /// <summary>If your rules threw, the inner exception is what they threw.</summary>
    public sealed class SatisficeException : Exception
    {
        public SatisficeException(Status status, string message, Exception? cause = null)
            : base(message, cause) => Status = status;

        public Status Status { get; }
    }
}
