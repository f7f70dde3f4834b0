using AnsibleDoc.Analysis;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>Keeps up the descriptions that the build writes for options.</summary>
internal sealed class OptionDescriptions(SyncContext context)
{
    /// <summary>An input's text, without the sentence on what it falls back to if that may be secret.</summary>
    public string TextOf(Input input) =>
        context.Secrets.Guards(input.Name) && input.Variable.Reads.Any(read => read.Fallback is not (null or "omit"))
            ? input.Variable.Description
            : input.Description;

    /// <summary>The words that were copied from prose which has since been deleted, so that only the spec has them; null if there are none.</summary>
    public YamlNode? KeptWords(Variable variable) =>
        variable.Words.IsAuthors
            ? null
            : context.OptionsNamed(variable.Name).Select(option => option.CopiedProse).FirstOrDefault(words => words is not null);

    /// <summary>Gives an option what the author wrote for its name in any entry point, else the kept words, else <paramref name="text"/>.</summary>
    public void Follow(MappingDraft body, LockItem item, Variable variable, string text)
    {
        var handWritten = context
            .OptionsNamed(variable.Name)
            .Select(option => option.Description)
            .FirstOrDefault(words => words is not null);
        var kept = KeptWords(variable);
        var wanted = SpecValues.Prose(handWritten ?? kept ?? SpecValues.Paragraphs(text), canTag: !context.Spec.IsJson);
        if (new GeneratedFields(body, item).Follow(SpecKeys.Description, wanted))
        {
            var isFromProse = variable.Words.Source is DescriptionSource.Docs or DescriptionSource.Inventory or DescriptionSource.Supplier;
            item[LockFields.Prose] =
                handWritten is not null ? null
                : kept is not null ? LockFields.Kept
                : isFromProse ? LockFields.Copied
                : null;
        }
    }
}
