using AnsibleDoc.Diagnostics;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Editing;

/// <summary>Edits a user's file, or says that it cannot.</summary>
internal static class SafeEdit
{
    public static YamlDocument? Apply(YamlDocument document, YamlMapping wanted, YamlStyle style, ICollection<Diagnostic> diagnostics) =>
        YamlEditor.Edit(document, wanted, style) ?? Refuse(document, diagnostics);

    public static YamlDocument? Refuse(YamlDocument document, ICollection<Diagnostic> diagnostics)
    {
        diagnostics.Add(
            Codes.CannotEdit.At(
                document.Source.Locate(0, 0),
                "The edited text of this file would not read back as meant, so nothing was written. "
                    + "Write the file in plain block style, with no vault or tagged collection in a part that has to change, or make the change by hand."
            )
        );
        return null;
    }
}
