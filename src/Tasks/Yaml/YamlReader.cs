using System.Buffers;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using YamlDotNet.Core;

namespace AnsibleDoc.Yaml;

/// <summary>Reads a file as Ansible does: as JSON if it is wholly JSON, else as YAML 1.1. It never throws.</summary>
internal static class YamlReader
{
    private static readonly SearchValues<char> ControlCharacters = SearchValues.Create(
        "\0\u0001\u0002\u0003\u0004\u0005\u0006\a\b\v\f\u000E\u000F\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001A\e\u001C\u001D\u001E\u001F\u007F"
    );

    /// <summary>Whether a whole file is encrypted.</summary>
    public static bool IsVault(SourceText source) => source.Text.StartsWith("$ANSIBLE_VAULT;", StringComparison.Ordinal);

    public static YamlDocument Read(SourceText source)
    {
        var diagnostics = new List<Diagnostic>();
        if (source.Encoding is not (TextEncoding.Utf8 or TextEncoding.Utf8WithMark))
        {
            var name = source.Encoding == TextEncoding.Windows1252 ? "Windows-1252" : "UTF-16";
            diagnostics.Add(
                Codes.NotUtf8.At(source.Locate(0, 0), $"This file was read as {name}, which Ansible itself refuses. Save it as UTF-8.")
            );
        }

        if (IsVault(source))
        {
            diagnostics.Add(
                Codes.VaultSkipped.At(
                    source.Locate(0, 0),
                    "This file is encrypted, so it is skipped. Names that it may define are never called required."
                )
            );
            return new YamlDocument(source, null, diagnostics, isVault: true);
        }

        try
        {
            return JsonTreeBuilder.TryBuild(source) is { } json ? new YamlDocument(source, json, diagnostics) : Parse(source, diagnostics);
        }
        catch (YamlReadException fault)
        {
            return new YamlDocument(source, null, [.. diagnostics, fault.In(source)]);
        }
    }

    private static YamlDocument Parse(SourceText source, List<Diagnostic> diagnostics)
    {
        if (source.Text.AsSpan().IndexOfAny(ControlCharacters) is >= 0 and var control)
        {
            throw new YamlReadException(
                Codes.YamlSyntax,
                control,
                control + 1,
                "YAML cannot hold a raw control character. Write it as an escape inside double quotes."
            );
        }

        var builder = new YamlTreeBuilder(source, LenientForms.Mask(source.Text));
        try
        {
            var root = builder.Build();
            diagnostics.AddRange(builder.Warnings);
            return new YamlDocument(source, root, diagnostics) { Aliases = builder.Aliases };
        }
        catch (YamlException error)
        {
            throw SyntaxFaults.Explain(source, error);
        }
        catch (Exception error)
            when (error is InvalidOperationException or ArgumentException or IndexOutOfRangeException or EndOfStreamException)
        {
            // YamlDotNet gives up on some unclosed brackets and bad escapes without a position.
            throw new YamlReadException(
                Codes.YamlSyntax,
                builder.Position,
                builder.Position,
                "The YAML from here on is not well formed. Look for an unclosed bracket or quote."
            );
        }
    }
}
