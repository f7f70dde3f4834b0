using System.Text;
using System.Text.Unicode;
using AnsibleDoc.Text;

namespace AnsibleDoc.Files;

/// <summary>Turns bytes into text and back, so that an edited file keeps the encoding that it was saved in.</summary>
internal static class TextCodec
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private static Encoding Windows1252 =>
        CodePagesEncodingProvider.Instance.GetEncoding(1252, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!;

    /// <summary>The file's text, or null if the bytes are not text.</summary>
    public static SourceText? Decode(string path, ReadOnlySpan<byte> bytes)
    {
        var (encoding, markLength) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] when Utf8.IsValid(bytes) => (TextEncoding.Utf8WithMark, 3),
            [0xFF, 0xFE, ..] => (TextEncoding.Utf16LittleEndian, 2),
            [0xFE, 0xFF, ..] => (TextEncoding.Utf16BigEndian, 2),
            _ => (Utf8.IsValid(bytes) ? TextEncoding.Utf8 : TextEncoding.Windows1252, 0),
        };
        try
        {
            var text = EncodingOf(encoding).GetString(bytes[markLength..]);
            return text.Contains('\0') ? null : new SourceText(path, text, encoding);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    /// <summary>Whether the file's encoding can hold its text.</summary>
    public static bool CanEncode(SourceText source)
    {
        try
        {
            EncodingOf(source.Encoding).GetByteCount(source.Text);
            return true;
        }
        catch (EncoderFallbackException)
        {
            return false;
        }
    }

    /// <summary>The bytes of a file for which <see cref="CanEncode"/> holds.</summary>
    public static byte[] Encode(SourceText source)
    {
        var mark = source.Encoding is TextEncoding.Utf8 or TextEncoding.Windows1252 ? "" : "\uFEFF";
        return EncodingOf(source.Encoding).GetBytes(mark + source.Text);
    }

    private static Encoding EncodingOf(TextEncoding encoding) =>
        encoding switch
        {
            TextEncoding.Utf16LittleEndian => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
            TextEncoding.Utf16BigEndian => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
            TextEncoding.Windows1252 => Windows1252,
            _ => StrictUtf8,
        };
}
