using System.Collections.Concurrent;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>
/// Writes the results' changes. Whatever can be known beforehand is checked for all of a result's files before the first is touched.
/// </summary>
internal sealed class ResultWriter(BuildContext context)
{
    private readonly ConcurrentDictionary<string, string> stampsWritten = [];

    /// <summary>
    /// The results after writing, or with <paramref name="dryRun"/> after the checks alone. A result keeps in its changes what is still to
    /// do.
    /// </summary>
    public IReadOnlyList<WorkResult> Write(IReadOnlyList<WorkResult> planned, bool dryRun)
    {
        var results = planned.ToArray();
        var changed = Enumerable.Range(0, planned.Count).Where(index => planned[index].Changes.Count > 0).ToArray();
        if (changed.Length > 0)
        {
            var rules = new WriteRules(context, planned);
            void WriteOne(int index) => results[changed[index]] = Write(planned[changed[index]], rules, dryRun);
            Workers.ForEach(changed.Length, WriteOne, finishItemsInHand: true, context.Cancellation);
            context.Disk.Wrote(stampsWritten);
        }

        foreach (var output in results.SelectMany(result => result.Outputs).Where(output => output.IsWritten))
        {
            context.Log.Written(output.Role ?? context.Request.ProjectName, output.Path);
        }

        return results;
    }

    private static Diagnostic? Unencodable(GeneratedFile file) =>
        TextCodec.CanEncode(file.After)
            ? null
            : Codes.UnwritableFile.At(
                Location.OfFile(file.Path),
                "This file's encoding cannot hold the text to add to it. Save the file as UTF-8, and build again."
            );

    private static Diagnostic Saved(string path) =>
        Codes.SavedDuringBuild.At(
            Location.OfFile(path),
            "This file changed while the build ran, so it was left as it was saved. Build again."
        );

    // Finding the new text there already is no conflict: another build of the same sources got there first.
    private static bool IsAsRead(GeneratedFile file, SourceText? pendingLock)
    {
        using var content = DiskAccess.Read(file.Path);
        var text = content is { WasRead: true, IsTooLarge: false } ? TextCodec.Decode(file.Path, content.Bytes)?.Text : null;
        return text is null
            ? content == FileContent.Absent && file.Before is null
            : text == file.Before?.Text || text == file.After.Text || text == pendingLock?.Text;
    }

    private WorkResult Write(WorkResult result, WriteRules rules, bool dryRun)
    {
        SourceText? PendingFor(GeneratedFile file) => file.Kind == GeneratedKind.Lock ? result.PendingLock : null;
        Diagnostic? Conflict(GeneratedFile file) => dryRun || IsAsRead(file, PendingFor(file)) ? null : Saved(file.Path);
        var faults = result
            .Changes.Select(file => rules.Refusal(file) ?? Unencodable(file) ?? Conflict(file))
            .OfType<Diagnostic>()
            .ToList();
        if (faults.Count == 0 && dryRun)
        {
            return result with { IsCacheable = false };
        }

        var written = new HashSet<string>();
        var lockFile = result.Changes.FirstOrDefault(file => file.Kind == GeneratedKind.Lock);
        if (
            faults.Count == 0
            && lockFile is not null
            && result.PendingLock is { } pending
            && Put(lockFile, pending, pending) is { } lockFault
        )
        {
            faults.Add(lockFault);
        }

        foreach (var file in result.Changes.TakeWhile(_ => faults.Count == 0))
        {
            if (Put(file, file.After, PendingFor(file)) is { } fault)
            {
                faults.Add(fault);
            }
            else
            {
                written.Add(file.Path);
            }
        }

        var marked = result with
        {
            Outputs = [.. result.Outputs.Select(output => output with { IsWritten = written.Contains(output.Path) })],
            Changes = [.. result.Changes.Where(file => !written.Contains(file.Path))],
        };
        return faults.Count == 0
            ? marked
            : marked.HeldBack() with
            {
                Diagnostics = [.. result.Diagnostics, .. faults],
                IsCacheable = false,
            };
    }

    private Diagnostic? Put(GeneratedFile file, SourceText text, SourceText? pendingLock)
    {
        var (real, bytes) = (context.Disk.RealFile(file.Path), TextCodec.Encode(text));
        try
        {
            AtomicFile.Write(
                real,
                bytes,
                moment =>
                {
                    context.Request.OnWrite?.Invoke(file.Path, moment);

                    // Asked again at the last moment, which leaves an editor only the instant before the rename.
                    if (moment == WriteMoment.Replacing && !IsAsRead(file, pendingLock))
                    {
                        throw new SavedMeanwhileException();
                    }
                }
            );
            stampsWritten[file.Path] = Stamp.Of(bytes);
            return null;
        }
        catch (SavedMeanwhileException)
        {
            return Saved(file.Path);
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            var remedy = AtomicFile.IsHeldOpen(error)
                ? "Close any program that has it open, check its permissions"
                : "Check the free space and its folder's permissions";
            return Codes.UnwritableFile.At(
                Location.OfFile(file.Path),
                $"This file cannot be written ({DiskAccess.Reason(error)}), and is as it was. {remedy}, and build again."
            );
        }
    }

    private sealed class SavedMeanwhileException : Exception;
}
