using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Merge;

/// <summary>Warns about hand-written options that nothing reads.</summary>
internal sealed class UnreadOptions(SyncContext context)
{
    // Each hint compares one name with all the others.
    private const int MostHints = 100;

    private readonly AnalyzedRole analysis = context.Analysis;
    private readonly HashSet<YamlNode> reported = [];
    private HashSet<string>? defaultsOfCalledRoles;

    public void Check(string entryPoint, SpecOption option, Input? input)
    {
        // An entry point without a task file has one finding for all of its options.
        if (
            input is not null
            || analysis.Interface.MayReadAnyName
            || !analysis.Role.HasTasks
            || (entryPoint != "main" && analysis.Role.Files.Find("tasks", entryPoint) is null)
        )
        {
            return;
        }

        // A default that nothing reads has a finding of its own, and an option may only pass a value on to a role that this one calls.
        // A name with a dot is no variable's: authors describe a key of a dictionary so.
        var name = AarDoc.VariableName(option).Split('.')[0];
        if (
            analysis.Variables.GetValueOrDefault(name) is null or { Reads.Count: 0, Default: null }
            && !(defaultsOfCalledRoles ??= [.. analysis.UsedRoles.SelectMany(DefaultsOf)]).Contains(name)
            && reported.Add(option.Entry.Key)
        )
        {
            var unlisted = analysis.Variables.Values.Where(variable =>
                variable.Reads.Count > 0 && context.OptionsNamed(variable.Name).All(other => other.Item.IsGenerated)
            );
            var hint = reported.Count > MostHints ? "" : Spelling.DidYouMean(option.Name, unlisted.Select(variable => variable.Name));
            context.Report(
                Codes.UnreadOption,
                option.Location,
                $"Nothing in the role reads '{option.Name}'.{hint} Use it, or remove the option."
            );
        }
    }

    private IEnumerable<string> DefaultsOf(RoleFolder folder) =>
        from path in RoleFiles.List(folder.Directory, context.Role.Reader).FindVariables("defaults")
        let source = context.Role.Reader.Read(Paths.Absolute(folder.Directory, path), [])
        from entry in (source is null ? null : YamlReader.Read(source).Root as YamlMapping)?.Entries ?? []
        select entry.Name;
}
