using System.Buffers;

namespace AnsibleDoc.Files;

/// <summary>What reading a file gave. A build reads every source to see if it changed, so the bytes are borrowed until this is disposed.</summary>
internal sealed class FileContent(byte[]? borrowed, int length = 0) : IDisposable
{
    public static readonly FileContent Absent = new(null);
    public static readonly FileContent Empty = new([]);

    /// <summary>False for a file that is absent, and after a fault.</summary>
    public bool WasRead { get; } = borrowed is not null;

    /// <summary>Of a file past the size limit, only its start.</summary>
    public ReadOnlySpan<byte> Bytes => borrowed.AsSpan(0, length);

    public bool IsTooLarge { get; init; }

    public string? Fault { get; init; }

    public void Dispose()
    {
        if (borrowed is { Length: > 0 } bytes)
        {
            borrowed = null;
            ArrayPool<byte>.Shared.Return(bytes);
        }
    }
}
