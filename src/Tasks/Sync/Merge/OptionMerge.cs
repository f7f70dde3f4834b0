using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>Adds the options that an entry point lacks, and keeps up or removes those that the build made.</summary>
internal sealed class OptionMerge(SyncContext context)
{
    private readonly SpecFile spec = context.Spec;
    private readonly OptionFields fields = new(context);
    private readonly OptionDescriptions descriptions = new(context);
    private readonly SharedPlaces shared = new(context.Spec.Document, YamlMapping.Empty);
    private readonly UnreadOptions unread = new(context);

    public void Merge(SpecEntryPoint owner, IReadOnlyList<Input> inputs)
    {
        var (entryPoint, listed) = (owner.Name, owner.Options);
        var byName = inputs.ToDictionary(input => input.Name);
        var listable = new ListableInputs(context, owner, inputs);
        foreach (var written in listed.Where(option => option.IsWellFormed()))
        {
            var (item, input) = (context.Lock.Option(entryPoint, written.Name), byName.GetValueOrDefault(written.Name));
            if (!item.IsGenerated)
            {
                Describe(entryPoint, written, input, item);
                unread.Check(entryPoint, written, input);
            }
            else if (input is not null && listable.Contains(input))
            {
                fields.Follow(Draft(entryPoint, written.Name), item, input, written);
            }
            else
            {
                Retire(entryPoint, written, input, item);
            }
        }

        foreach (var input in inputs.Where(input => !listed.Contains(input.Name) && listable.Contains(input)))
        {
            var item = context.Lock.Option(entryPoint, input.Name);
            if (item.IsGenerated)
            {
                KeepDeleted(owner, input, item);
                continue;
            }

            item.Generate();
            context.Lock.InheritHistory(item);
            fields.Follow(Draft(entryPoint, input.Name), item, input, written: null);
        }
    }

    /// <summary>Whether an option holds nothing that a person wrote, not even a comment.</summary>
    public bool IsWhollyGenerated(string entryPoint, SpecOption option, bool isStillInput) =>
        context.Lock.Option(entryPoint, option.Name) is { IsGenerated: true } item
        && option.Body is YamlMapping { Anchor: null } body
        && body.Entries.All(field => item.Owns(field.Name, field.Value))
        && !spec.Document.HasCommentIn(option.Entry)
        && !(
            isStillInput
            && context.Analysis.Variables.GetValueOrDefault(option.Name) is { } variable
            && descriptions.KeptWords(variable) is not null
        );

    private MappingDraft Draft(string entryPoint, string name) => SpecFile.Option(spec.EntryPoint(entryPoint), name);

    private void KeepDeleted(SpecEntryPoint entryPoint, Input input, LockItem item)
    {
        // The record stays, without its fingerprints, so that the option is not added again.
        item.Generate();
        context.Report(
            Codes.HandEditDiffers,
            entryPoint.Location,
            $"'{input.Name}' is an input of '{entryPoint.Name}', and its option was deleted by hand. To get it back, delete its record in {LockFormat.RelativePath}."
        );
    }

    // What is left keeps its description and type, without which it would no longer be a valid option.
    private void Retire(string entryPoint, SpecOption written, Input? input, LockItem item)
    {
        if (IsWhollyGenerated(entryPoint, written, isStillInput: input is not null))
        {
            SpecFile.Options(spec.EntryPoint(entryPoint)).Remove(written.Name);
            item.Fields.Clear();
            return;
        }

        var left = new GeneratedFields(Draft(entryPoint, written.Name), item);
        left.Follow(SpecKeys.Required, null);
        left.Follow(SpecKeys.Default, null);
        left.Follow(SpecKeys.Choices, null);
        if (context.IsSecret(written.Name))
        {
            item.ForgetDefaults();
        }

        unread.Check(entryPoint, written, input);
    }

    // A hand-written option gets a missing description, unless that would change one of its lines or part an alias from its anchor.
    private void Describe(string entryPoint, SpecOption written, Input? input, LockItem item)
    {
        var body = (YamlMapping)written.Body;
        var places = Math.Max(shared.Of(body).Count, 1);
        var isSharedAsOneName = places == context.OptionsNamed(written.Name).Count(option => option.Spec.Body == body);
        var variable = context.Analysis.Variables.GetValueOrDefault(written.Name);
        var text = places == 1 && input is not null ? descriptions.TextOf(input) : variable?.Description;
        if (
            !string.IsNullOrWhiteSpace(text)
            && (body[SpecKeys.Description] is not null || (isSharedAsOneName && YamlEditor.HasRoomForLines(body)))
        )
        {
            descriptions.Follow(Draft(entryPoint, written.Name), item, variable!, text);
        }
    }
}
