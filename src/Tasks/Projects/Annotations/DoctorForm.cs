using System.Text;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>A line in ansible-doctor's form, <c>key[:subtype]: value</c>. <paramref name="IsTight"/> says that no space precedes the subtype.</summary>
internal sealed record DoctorForm(AnnotationLine Line, string Key, string? Subtype, bool IsTight, string Value)
{
    public bool OpensBlock => Value is ">" or "$>";

    /// <summary>The parts of a line, or null if it does not have this form.</summary>
    public static DoctorForm? Split(AnnotationLine line)
    {
        if (line.HasColon || line.Kind == "action")
        {
            return null;
        }

        var (key, afterKey) = UpToColon(line.Rest);
        if (afterKey is null || key.Length == 0 || key.Contains('#'))
        {
            return null;
        }

        // The colons inside JSON are no separators.
        var (second, afterSecond) = afterKey.TrimStart().StartsWith('$') ? (afterKey.Trim(), null) : UpToColon(afterKey);
        if (afterSecond is null)
        {
            return new DoctorForm(line, key, null, false, second);
        }

        var isWord = second.Length > 0 && second.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-');
        var isTight = !char.IsWhiteSpace(afterKey[0]);
        return isWord && !afterSecond.StartsWith("//", StringComparison.Ordinal)
            ? new DoctorForm(line, key, second, isTight, afterSecond.Trim())
            : null;
    }

    /// <summary>The annotation, with its block. JSON that does not parse is reported, and stays as text.</summary>
    public Annotation Read(SourceText source, ICollection<Diagnostic> diagnostics)
    {
        var subtype = Subtype ?? "value";
        var isCode = Value == "$>" || Line.Kind == "example" || (Line.Kind == "var" && subtype is "value" or "example");
        var (text, lastLine) = OpensBlock ? ReadBlock(source, isCode) : (Value, Line.Number);
        var key = Line.Kind == "todo" && Key == "default" ? "" : Key;
        var annotation = new Annotation(Line.Kind, key, subtype, text, Line.Location)
        {
            LastLine = lastLine,
            Lines = OpensBlock ? LinesOf(source, lastLine) : [Value],
        };
        if (OpensBlock && text.Length == 0 && subtype is not ("deprecated" or "required"))
        {
            diagnostics.Add(
                Codes.MalformedAnnotation.At(
                    Line.Location,
                    $"The block that '{Value}' opens is empty. Put its text in the comment lines directly below."
                )
            );
            return annotation;
        }

        if (!Value.StartsWith('$'))
        {
            return annotation;
        }

        var json = OpensBlock ? string.Concat(text.Split('\n', StringSplitOptions.TrimEntries)) : Value[1..].Trim();
        if (AnnotationValues.FromJson(json) is { } data)
        {
            return annotation with { Value = data.AsText ?? json, Data = data };
        }

        diagnostics.Add(
            Codes.MalformedAnnotation.At(
                Line.Location,
                "What follows '$' is not JSON, so it is shown as text. Put strings and keys in double quotes, or write the text in a '>' block."
            )
        );
        return annotation;
    }

    private static (string Part, string? After) UpToColon(string text)
    {
        var part = new StringBuilder();
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] == ':')
            {
                return (part.ToString().Trim(), text[(index + 1)..]);
            }

            var isEscape = text[index] == '\\' && index + 1 < text.Length && text[index + 1] is ':' or '\\';
            part.Append(text[isEscape ? ++index : index]);
        }

        return (part.ToString().Trim(), null);
    }

    private List<string> LinesOf(SourceText source, int lastLine)
    {
        var (lines, opening) = (new List<string>(), "");
        for (var number = Line.Number + 1; number <= lastLine; number++)
        {
            var comment = AnnotationLine.CommentOn(source, number)!;
            var isBlank = comment.AsSpan().Trim("# \t").IsEmpty;
            if (!isBlank)
            {
                lines.Add(
                    comment.EndsWith('\\') ? comment.TrimEnd('\\').Trim() + "\n" : opening + (comment[0] == ' ' ? comment[1..] : comment)
                );
            }

            opening = isBlank ? "\n\n" : "";
        }

        return lines;
    }

    private (string Text, int LastLine) ReadBlock(SourceText source, bool isCode)
    {
        var lines = new List<string>();
        var last = Line.Number;
        while (AnnotationLine.CommentOn(source, last + 1) is { } comment && !AnnotationLine.StartsWord(comment))
        {
            last++;
            var line =
                comment.AsSpan().Trim("# \t").IsEmpty ? ""
                : comment.StartsWith(' ') ? comment[1..]
                : comment;
            var forcesBreak = !isCode && line.EndsWith('\\');
            if (line.Length > 0 || lines is [.., not ""])
            {
                lines.AddRange(forcesBreak ? [line.TrimEnd('\\').TrimEnd(), ""] : [line]);
            }
        }

        return (string.Join('\n', lines).Trim('\n'), last);
    }
}
