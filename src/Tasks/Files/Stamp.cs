using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace AnsibleDoc.Files;

/// <summary>Short texts that differ whenever their content does. They live in the cache alone, so their form may change.</summary>
internal static class Stamp
{
    public static string Of(ReadOnlySpan<byte> content) => Convert.ToBase64String(SHA256.HashData(content), 0, 15);

    public static string Of(IEnumerable<string> parts) => Of(MemoryMarshal.AsBytes(string.Join('\0', parts).AsSpan()));
}
