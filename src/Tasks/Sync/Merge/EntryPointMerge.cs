using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>Adds the entry points that a spec lacks, and keeps up or removes those that the build made.</summary>
internal sealed class EntryPointMerge(SyncContext context)
{
    private readonly SpecFile spec = context.Spec;
    private readonly OptionMerge options = new(context);

    public void Run()
    {
        var found = context.Analysis.EntryPoints.ToDictionary(entryPoint => entryPoint.Name);
        foreach (var written in spec.Written.EntryPoints.Where(entryPoint => entryPoint.Entry.Key.Kind == ScalarKind.String))
        {
            Merge(written, found.GetValueOrDefault(written.Name));
        }

        foreach (
            var entryPoint in context.Analysis.EntryPoints.Where(entryPoint =>
                entryPoint.IsInferred && spec.Written.Find(entryPoint.Name) is null
            )
        )
        {
            if (context.Lock.EntryPoint(entryPoint.Name) is { IsGenerated: true } deleted)
            {
                // The record stays, without its fingerprints, so that the entry point is not added again.
                deleted.Generate();
                context.Report(
                    Codes.HandEditDiffers,
                    spec.Document.Source.Locate(0, 0),
                    $"The entry point '{entryPoint.Name}' was deleted by hand, so Ansible does not validate it. To get it back, delete its 'entry' record in {LockFormat.RelativePath}."
                );
            }
            else
            {
                context.Lock.EntryPoint(entryPoint.Name).Fields.Clear();
                Create(entryPoint);
            }
        }
    }

    private void Merge(SpecEntryPoint written, EntryPoint? entryPoint)
    {
        var item = context.Lock.EntryPoint(written.Name);

        // Ansible validates nothing for an empty entry point, so one is filled only where a new one could be made.
        if (written.Body is { IsNull: true } or YamlMapping { Entries.Count: 0 })
        {
            if (entryPoint is { IsInferred: true } && !item.IsGenerated)
            {
                Create(entryPoint);
            }
        }
        else if (entryPoint is not { IsInferred: true, UnsafeToCreate: null } && IsWhollyGenerated(written, item, entryPoint))
        {
            spec.Planned.Remove(written.Name);
            item.Fields.Clear();
            foreach (var option in written.Options)
            {
                context.Lock.Option(written.Name, option.Name).Fields.Clear();
            }
        }
        else if (written.IsWellFormed() && !written.Options.IsOpaque)
        {
            if (item.IsGenerated && entryPoint is not null)
            {
                Describe(entryPoint, item);
            }

            options.Merge(written, entryPoint?.Inputs ?? []);
            if (!item.IsGenerated)
            {
                TrackOptionsKey(written, item);
            }
        }
    }

    // An 'options' key that the build added to a hand-written entry point goes again with its last option.
    private void TrackOptionsKey(SpecEntryPoint written, LockItem item)
    {
        var body = spec.EntryPoint(written.Name);
        if (!written.Options.IsWritten)
        {
            item[SpecKeys.Options] = body[SpecKeys.Options] is null ? null : LockFields.ByBuild;
        }
        else if (
            item[SpecKeys.Options] is not null
            && body[SpecKeys.Options] is YamlMapping { Entries.Count: 0 }
            && body.ToNode().Entries.Count > 1
        )
        {
            body.Remove(SpecKeys.Options);
            item[SpecKeys.Options] = null;
        }
    }

    private void Create(EntryPoint entryPoint)
    {
        if (entryPoint.UnsafeToCreate is null)
        {
            var item = context.Lock.EntryPoint(entryPoint.Name);
            item.Generate();
            Describe(entryPoint, item);

            // ansible-lint wants the key even when there is nothing to list.
            SpecFile.Options(spec.EntryPoint(entryPoint.Name));
            foreach (var input in entryPoint.Inputs)
            {
                context.Lock.Option(entryPoint.Name, input.Name).Fields.Clear();
            }

            options.Merge(SpecEntryPoint.Of(entryPoint.Name, YamlMapping.Empty), entryPoint.Inputs);
        }
    }

    private void Describe(EntryPoint entryPoint, LockItem item) =>
        EntryPointFields.Follow(spec.EntryPoint(entryPoint.Name), item, entryPoint, spec.IsJson);

    private bool IsWhollyGenerated(SpecEntryPoint written, LockItem item, EntryPoint? entryPoint) =>
        item.IsGenerated
        && written.Body is YamlMapping body
        && !spec.Document.HasCommentIn(written.Entry)
        && body.Entries.All(field =>
            field is { Name: SpecKeys.Options, Value: YamlMapping }
                ? written.Options.All(option =>
                    options.IsWhollyGenerated(written.Name, option, isStillInput: entryPoint is { IsInferred: true })
                )
                : item.Owns(field.Name, field.Value)
        );
}
