using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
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
    private readonly SharedPlaces shared = new(context.Spec.Document, YamlMapping.Empty);
    private readonly UnreadOptions unread = new(context);

    public void Merge(string entryPoint, YamlMapping body, IReadOnlyList<Input> inputs)
    {
        var listed = body["options"] as YamlMapping ?? YamlMapping.Empty;
        var byName = inputs.ToDictionary(input => input.Name);
        var listable = new ListableInputs(context, entryPoint, body, inputs);
        foreach (var written in listed.Entries.Where(entry => entry is { Key.Kind: ScalarKind.String, Value: YamlMapping }))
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

        foreach (var input in inputs.Where(input => listed.Find(input.Name) is null && listable.Contains(input)))
        {
            var item = context.Lock.Option(entryPoint, input.Name);
            if (item.IsGenerated)
            {
                KeepDeleted(entryPoint, input, item);
                continue;
            }

            item.Generate();
            fields.Follow(Draft(entryPoint, input.Name), item, input, written: null);
        }
    }

    /// <summary>Whether an option holds nothing that a person wrote, not even a comment.</summary>
    public bool IsWhollyGenerated(string entryPoint, YamlEntry option) =>
        context.Lock.Option(entryPoint, option.Name) is { IsGenerated: true } item
        && option.Value is YamlMapping { Anchor: null } body
        && body.Entries.All(field => item.Owns(field.Name, field.Value))
        && !spec.Document.HasCommentIn(option);

    private MappingDraft Draft(string entryPoint, string name) => SpecFile.Option(spec.EntryPoint(entryPoint), name);

    private void KeepDeleted(string entryPoint, Input input, LockItem item)
    {
        // Only the fact of the deletion is worth keeping.
        item.Generate();
        context.Report(
            Codes.HandEditDiffers,
            spec.EntryPoints.Find(entryPoint)!.Key.Location,
            $"'{input.Name}' is an input of '{entryPoint}', and its option was deleted by hand. To get it back, delete its line in {LockFormat.RelativePath}."
        );
    }

    // What is left keeps its description and type, without which it would no longer be a valid option.
    private void Retire(string entryPoint, YamlEntry written, Input? input, LockItem item)
    {
        if (IsWhollyGenerated(entryPoint, written))
        {
            SpecFile.Options(spec.EntryPoint(entryPoint)).Remove(written.Name);
            item.Fields.Clear();
            return;
        }

        var left = new GeneratedFields(Draft(entryPoint, written.Name), item);
        left.Follow("required", null);
        left.Follow("default", null);
        left.Follow("choices", null);
        unread.Check(entryPoint, written, input);
    }

    // A description is a courtesy, and not worth changing a hand-written line or parting an alias from its anchor.
    private void Describe(string entryPoint, YamlEntry written, Input? input, LockItem item)
    {
        var body = (YamlMapping)written.Value;
        var places = Math.Max(shared.Of(body).Count, 1);
        var isSharedAsOneName = places == context.OptionsNamed(written.Name).Count(option => option.Body == body);
        var variable = context.Analysis.Variables.GetValueOrDefault(written.Name);
        var text = places == 1 && input is not null ? input.Description : variable?.Description;
        if (
            !string.IsNullOrWhiteSpace(text) && (body["description"] is not null || (isSharedAsOneName && YamlEditor.HasRoomForLines(body)))
        )
        {
            new GeneratedFields(Draft(entryPoint, written.Name), item).Follow("description", fields.Description(written.Name, text));
        }
    }
}
