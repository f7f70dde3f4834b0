using AnsibleDoc.Diagnostics;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>Reads the annotations of one file, choosing the dialect line by line.</summary>
internal sealed class AnnotationParser(BuildSettings settings, ICollection<Diagnostic> diagnostics)
{
    private bool prefersAutodoc;

    /// <summary>The annotations in order. <paramref name="parse"/> is called only to tell a comment from a line of a block scalar.</summary>
    public IReadOnlyList<Annotation> Parse(SourceText source, Func<YamlDocument> parse)
    {
        var found = new List<Annotation>();
        YamlDocument? document = null;
        var exampleOwner = -1;
        var lines = AnnotationLine.FindAll(source);
        prefersAutodoc = PrefersAutodoc(lines);
        foreach (var line in lines)
        {
            var comment = line.Location.Column == 1 ? null : (document ??= parse()).CommentOn(line.Number);
            var isComment = line.Location.Column == 1 || (comment is not null && comment.Indent == line.Location.Column - 1);
            if ((isComment ? ReadComment(line, source) : ReadInsideText(line, source)) is not { } annotation)
            {
                continue;
            }

            if (annotation is { Kind: "example", IsAutodoc: true } && exampleOwner >= 0)
            {
                found[exampleOwner] = found[exampleOwner] with { Example = annotation };
                exampleOwner = -1;
                continue;
            }

            exampleOwner = annotation.Kind == "example" ? -1 : found.Count;
            found.Add(annotation);
        }

        return found;
    }

    private static string? FaultOf(Annotation annotation)
    {
        var saysNothing = annotation is { Value: "", Description: "" };
        var hasBadName = annotation.Key.Length == 0 || (annotation.Kind == "var" && annotation.Key.Any(char.IsWhiteSpace));
        return annotation.Kind switch
        {
            "var" when hasBadName => "This @var names no variable. Write '# @var name:description: text' or '# @var name: value # text'.",
            "tag" when hasBadName => "This @tag names no tag. Write '# @tag name:description: text' or '# @tag name # text'.",
            "meta" when hasBadName || saysNothing => "This @meta needs a key and a value. Write '# @meta key: value'.",
            "todo" or "action" when saysNothing && annotation.Key.Length == 0 =>
                $"This @{annotation.Kind} has no text. Write '# @{annotation.Kind} group: text'.",
            "example" when saysNothing => "This @example is empty. Put its text in the comment lines directly below.",
            _ => null,
        };
    }

    private Annotation? ReadComment(AnnotationLine line, SourceText source)
    {
        if (!line.IsOwnLine)
        {
            diagnostics.Add(
                Codes.MalformedAnnotation.At(
                    line.Location,
                    $"This @{line.Kind} is not read, because it follows other text. Move it to a line of its own."
                )
            );
            return null;
        }

        var before = diagnostics.Count;
        var annotation =
            DoctorForm.Split(line) is { } form && IsMeant(form) ? ReadDoctor(form, source) : AutodocForm.Read(line, source, prefersAutodoc);
        if (FaultOf(annotation) is not { } fault)
        {
            return annotation;
        }

        if (diagnostics.Count == before)
        {
            diagnostics.Add(Codes.MalformedAnnotation.At(line.Location, fault));
        }

        return null;
    }

    // ansible-doctor reads lines of a block scalar too. Anything else there belongs to the script or file that the block holds.
    private Annotation? ReadInsideText(AnnotationLine line, SourceText source) =>
        line.IsOwnLine
        && DoctorForm.Split(line) is { } form
        && HasKnownSubtype(form)
        && form.Read(source, []) is var annotation
        && FaultOf(annotation) is null
            ? annotation
            : null;

    private Annotation ReadDoctor(DoctorForm form, SourceText source)
    {
        if (!HasKnownSubtype(form))
        {
            var (kind, known) = (form.Line.Kind, SubtypesOf(form.Line.Kind));
            diagnostics.Add(
                Codes.UnknownSubtype.At(
                    form.Line.Location,
                    $"@{kind} has no subtype '{form.Subtype}', so no built-in page shows this.{Spelling.DidYouMean(form.Subtype!, known)} "
                        + $"Use one of {string.Join(", ", known)}, or add '{kind}:{form.Subtype}' to {Properties.AnnotationSubtypes.Name}."
                )
            );
        }

        return form.Read(source, diagnostics);
    }

    /// <summary>Whether a line that splits in ansible-doctor's way was written for it. Only what both tools could mean is left to the setting.</summary>
    private bool IsMeant(DoctorForm form) =>
        form.IsTight
        || form.OpensBlock
        || (form.Value.StartsWith('$') && HasKnownSubtype(form) && AnnotationValues.FromJson(form.Value[1..]) is not null)
        || (!prefersAutodoc && HasKnownSubtype(form));

    // With no setting to say, a file's other lines tell for which tool it was written.
    private bool PrefersAutodoc(IReadOnlyList<AnnotationLine> lines)
    {
        if (lines.Count == 0 || settings.IsSet(Properties.AnnotationDialect))
        {
            return settings.Get(Properties.AnnotationDialect) == "Autodoc";
        }

        var forms = lines.Select(line => (line, Form: DoctorForm.Split(line))).ToList();
        return forms.Exists(pair => pair.Form is null && pair.line.Rest.Contains(" #", StringComparison.Ordinal))
            && !forms.Exists(pair => pair.Form is { IsTight: true } or { OpensBlock: true });
    }

    private bool HasKnownSubtype(DoctorForm form) =>
        form.Subtype is null || form.Line.Kind == "example" || SubtypesOf(form.Line.Kind).Contains(form.Subtype);

    private List<string> SubtypesOf(string kind) =>
        [
            "value",
            .. kind == "var" ? ["description", "example", "type", "deprecated", "required"]
            : kind == "tag" ? ["description"]
            : Array.Empty<string>(),
            .. settings
                .Get(Properties.AnnotationSubtypes)
                .Where(name => name.StartsWith(kind + ":", StringComparison.Ordinal))
                .Select(name => name[(kind.Length + 1)..]),
        ];
}
