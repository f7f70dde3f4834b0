using AnsibleDoc.Analysis;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>What a generated entry point says of itself.</summary>
internal static class EntryPointFields
{
    public const string Author = "author";

    public static readonly IReadOnlyList<string> Keys = [SpecKeys.ShortDescription, SpecKeys.Description, Author];

    public static void Follow(MappingDraft body, LockItem item, EntryPoint entryPoint, bool isJson)
    {
        var fields = new GeneratedFields(body, item);
        var authors = new YamlSequence([.. entryPoint.Authors.Select(YamlScalar.Of)]);

        // Ansible joins the short description into a task's name, where a tag would not shield it.
        fields.Follow(SpecKeys.ShortDescription, SpecValues.Prose(YamlScalar.Of(entryPoint.ShortDescription), canTag: false));
        fields.Follow(SpecKeys.Description, SpecValues.Prose(SpecValues.Paragraphs(entryPoint.Description), !isJson));
        fields.Follow(Author, authors.Items.Count == 0 ? null : SpecValues.Prose(authors, !isJson));
    }
}
