using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>
/// Specs that Ansible passes over in silence: a misnamed or hidden file, a missing top key, an entry point that no call can reach.
/// </summary>
internal static class SpecFiles
{
    private const string Stem = SpecKeys.Root;

    public static void Check(Role role, ArgumentSpec spec, Findings findings)
    {
        var read = spec.Document is { } document ? Paths.Relative(role.Directory, document.Source.Path) : null;
        foreach (
            var path in role.Files.Under("meta").Where(path => path != read && RoleFiles.IsDataFile(path) && Paths.FolderOf(path) == "meta")
        )
        {
            var stem = Path.GetFileNameWithoutExtension(path);
            if (stem is "arg_specs" or "arg_spec" or "argspec" or "argspecs" || Spelling.Distance(stem.ToLowerInvariant(), Stem) <= 2)
            {
                var remedy = read is null
                    ? $"Rename it to meta/{Stem}.yml."
                    : $"It reads {read}: move the content there, and delete this file.";
                findings.Add(
                    Codes.SpecNotRead,
                    new Location(role.PathOf(path), 1, 1, 1, 1),
                    $"Ansible never reads {path}, so its validation is silently skipped. {remedy}"
                );
            }
        }

        if (read is null || read == role.Files.Find("meta"))
        {
            return;
        }

        if ((role.Meta?.Root as YamlMapping)?.Find(Stem) is { } hidden)
        {
            findings.Add(
                Codes.SpecNotRead,
                hidden.Key.Location,
                $"{read} hides this spec, even when it is empty. Keep the spec in one of the two."
            );
        }

        // A key with an anchor holds text that the spec reuses.
        foreach (
            var entry in (spec.Document!.Root as YamlMapping)?.Entries.Where(entry => entry.Name != Stem && entry.Value.Anchor is null)
                ?? []
        )
        {
            if (spec.Document.Root![Stem] is null || new SpecEntryPoint(entry).Options.IsWritten || entry.Value["main"] is not null)
            {
                findings.Add(
                    Codes.SpecNotRead,
                    entry.Key.Location,
                    $"Ansible reads only the key '{Stem}', "
                        + $"so '{entry.Name}' is silently skipped.{Spelling.DidYouMean(entry.Name, [Stem])} "
                        + "Put the entry points under that key."
                );
            }
        }
    }

    public static void CheckTaskFile(CheckedSpec subject, SpecEntryPoint entryPoint, Findings findings)
    {
        if (subject.Role is { } role && !subject.CanBeCalled(entryPoint))
        {
            // In a role with no tasks yet, the spec may simply have been written first.
            (role.HasTasks ? findings : findings.AtMost(Severity.Message)).Add(
                Codes.EntryPointWithoutTasks,
                entryPoint.Location,
                $"No file under tasks/ matches the entry point '{entryPoint.Name}', "
                    + $"so no call is validated against it.{RoleFileNames.Hint(role, "tasks", entryPoint.Name)} "
                    + "Name it as 'tasks_from' names the file, or 'main'."
            );
        }
    }
}
