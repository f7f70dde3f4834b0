namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public static readonly Setting<string> AnnotationDialect = Setting.Choice(
        "AnsibleAnnotationDialect",
        "Whose reading applies to an annotation that is valid for both ansible-doctor and ansible-autodoc.",
        "Doctor",
        "Autodoc"
    );

    public static readonly Setting<IReadOnlyList<string>> AnnotationSubtypes = Setting.List(
        "AnsibleAnnotationSubtypes",
        "",
        "Further subtypes for your own templates, each as `kind:subtype`."
    );

    public static readonly Setting<IReadOnlyList<string>> AnnotationKinds = Setting.List(
        "AnsibleAnnotationKinds",
        "",
        "The kinds that `ListAnnotations` prints; all if unset.",
        "meta",
        "var",
        "tag",
        "action",
        "todo",
        "example"
    );

    public static readonly Setting<IReadOnlyList<string>> ExcludeAnnotationFiles = Setting.List(
        "AnsibleExcludeAnnotationFiles",
        "",
        "Files and folders whose annotations and tags are not read, as `.gitignore` patterns."
    );

    public static readonly Setting<IReadOnlyList<string>> ExcludeTags = Setting.List(
        "AnsibleExcludeTags",
        "",
        "Tags to leave out of the docs unless they are annotated; wildcards allowed."
    );
}
