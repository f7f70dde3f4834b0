using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Runs;

/// <summary>The runs in which Ansible would validate one entry point.</summary>
internal sealed class EntryUses
{
    private readonly Location? ownTag;
    private readonly EntryRun run;
    private readonly ProjectView view;

    public EntryUses(RoleFlow flow, EntryRun run, RoleUses uses, ProjectView view)
    {
        (this.run, this.view) = (run, view);
        All = uses.Of(run);
        ownTag = flow.WithCallees().Select(role => role.Facts.FirstTag).FirstOrDefault(place => place is not null);
        CutShortInPlay = uses.Cutoff ?? TagsInPlay() ?? All.Select(KeywordThatCutsShort).FirstOrDefault(reason => reason is not null);
        CutShort = CutShortInPlay ?? TagsInRoles();
    }

    public IReadOnlyList<RoleUse> All { get; }

    /// <summary>Why one of the project's runs may validate the entry point and then not go through its tasks; null if none may.</summary>
    public Evidence? CutShortInPlay { get; }

    /// <summary>The same, counting too the tags that the role offers to plays outside the project.</summary>
    public Evidence? CutShort { get; }

    // Whoever takes up such a role will write a play like the repository's others. A collection's users write their own kind.
    private bool IsUnusedWhereNoPlayGathers =>
        view.Layout.Kind == ProjectKind.PlaybookRepository && All.All(use => use.Run is null) && view.GoesWithoutFacts;

    /// <summary>Whether a play may start the entry point without having gathered a fact.</summary>
    public bool MayLack(string fact) => All.Any(use => use.Run is { } play && !Gathers(play, fact)) || IsUnusedWhereNoPlayGathers;

    // Gathering runs under any tags only in a play that has none of its own.
    private static bool Gathers(PlayRun play, string fact) =>
        play.Play.GathersFacts == true
        && play.Conditions.Count == 0
        && !play.Play.Steps.Any(step => step.Task is { Module: "meta", FreeForm.Text: "clear_facts" })
        && (play.Tags.Count == 0 || play.Tags.Contains(TagSelection.Always))
        && play.Play.GatherSubset is var subset
        && (
            subset.All(name => name == "all") || (KnownFacts.IsMinimal(fact) && !subset.Any(name => name.StartsWith('!') && name != "!all"))
        );

    private static Evidence LeftOutByTags(Location place) =>
        new("tags may leave out the tasks that read it, and not the validation", place);

    // Validation is tagged 'always', so selecting any other tag skips the tasks and not the validation.
    private Evidence? TagsInPlay() => All.FirstOrDefault(MayRunWithTags) is { } tagged ? LeftOutByTags(tagged.Call.Location) : null;

    private bool MayRunWithTags(RoleUse use)
    {
        if (use.Run is not { } play)
        {
            return false;
        }

        var isTagged = play.Tags.Count > 0 || use.Calls.Any(call => call.Tags.Count > 0 || call.Options["apply"]?["tags"] is not null);

        // Selecting a tag skips an untagged include, and the validation with it. A test that nothing imports has only the tags that it reaches.
        var isStatic = use.Calls.All(call => call.Kind != CallKind.Include);
        var isLoneTest = play is { Play.IsTest: true, Imports.Count: 0 };
        return isTagged
            || ownTag is not null
            || (isStatic && (play.Play.Steps.Any(step => step.Tags.Count > 0) || (!isLoneTest && view.HasTags)));
    }

    private Evidence? TagsInRoles() =>
        (ownTag ?? All.SelectMany(use => use.Calls).FirstOrDefault(call => call.Tags.Count > 0)?.Location) is { } tag
            ? LeftOutByTags(tag)
            : null;

    private Evidence? KeywordThatCutsShort(RoleUse use)
    {
        var holders = use
            .Calls.SelectMany(call => call.Around.Select(outer => (YamlNode)outer.Task.Node).Append(call.Node))
            .Concat(use.KeywordHolders);
        if (
            holders.FirstOrDefault(holder =>
                holder["rescue"] is not null || (holder["ignore_errors"] is { } flag && YamlValues.IsTruthy(flag))
            ) is
            { } lenient
        )
        {
            return new Evidence("a caller goes on when the role fails", lenient.Location);
        }

        var changing = use.Conditions.FirstOrDefault(condition =>
            JinjaScanner.Expression(condition.Text).Reads.Exists(read => run.Summary.MaySet(read.Name))
        );
        return changing is null ? null : new Evidence("the role may turn off the condition under which it is called", changing.Location);
    }
}
