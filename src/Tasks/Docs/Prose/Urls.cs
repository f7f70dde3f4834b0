using System.Buffers;
using System.Globalization;
using System.Text;

namespace AnsibleDoc.Docs.Prose;

/// <summary>Decides which addresses may become links, and spells them so that no format can misread them.</summary>
internal static class Urls
{
    private static readonly SearchValues<char> Harmless = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~:/?#@!$&*+,;=%"
    );

    /// <summary>Whether a browser would only go somewhere: a relative address, or a scheme that runs nothing.</summary>
    public static bool IsSafe(string url) =>
        url.Length > 0 && (SchemeOf(url) is not { } scheme || scheme.ToLowerInvariant() is "http" or "https" or "ftp" or "mailto");

    public static bool IsRelativeFile(string url) => SchemeOf(url) is null && url is [not ('#' or '/' or '?'), ..];

    public static string Encode(string url)
    {
        if (!url.AsSpan().ContainsAnyExcept(Harmless))
        {
            return url;
        }

        var encoded = new StringBuilder();
        foreach (var octet in Encoding.UTF8.GetBytes(url))
        {
            _ = Harmless.Contains((char)octet)
                ? encoded.Append((char)octet)
                : encoded.Append('%').Append(octet.ToString("X2", CultureInfo.InvariantCulture));
        }

        return encoded.ToString();
    }

    /// <summary>A relative path as an address, where <c>#</c>, <c>%</c> and <c>:</c> are only parts of names.</summary>
    public static string FromPath(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    /// <summary>The manual's page for a module or plugin, in the namespaces whose collections are published there.</summary>
    public static string? OfPlugin(string fullName, string type) =>
        fullName.Split('.', 3) is ["ansible" or "community", _, _] words
            ? $"https://docs.ansible.com/ansible/latest/collections/{string.Join('/', words)}_{type}.html"
            : null;

    private static string? SchemeOf(string url) =>
        url.AsSpan().IndexOfAny(":/?#") is >= 0 and var index && url[index] == ':' ? url[..index] : null;
}
