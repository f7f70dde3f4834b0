using System.Text.RegularExpressions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;

namespace AnsibleDoc.Analysis.Names;

/// <summary>The names that a role only ever refuses, with the names that took their place.</summary>
internal sealed partial class RetiredNames
{
    private readonly RoleFlow flow;
    private readonly Dictionary<string, RetiredName> byName = [];

    public RetiredNames(RoleFlow flow)
    {
        this.flow = flow;
        foreach (var refused in flow.Facts.RefusedNames.Where(refused => !IsInUse(refused.Name)))
        {
            var successor = SuccessorOf(refused);
            var note = refused.RowTexts.FirstOrDefault(text => text != successor)?.Trim('<', '>', ' ');
            byName.TryAdd(refused.Name, new RetiredName(refused.Name, successor, note, refused.Location));
        }
    }

    public IReadOnlyList<RetiredName> All => [.. byName.Values.OrderBy(retired => retired.Name, StringComparer.Ordinal)];

    public RetiredName? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>Whether a text belongs to a task that refuses names.</summary>
    public bool IsRefusing(JinjaSource source) => source.Scalar is { } text && flow.Facts.RefusingTexts.Contains(text);

    [GeneratedRegex(@"\b[A-Za-z]\w*_\w+")]
    private static partial Regex NameLikeWord();

    private bool IsInUse(string name) =>
        flow.Lazy.Has(name)
        || AnsibleNames.IsOwnedByAnsible(name, flow.Prefix)
        || (
            flow.Facts.Names.GetValueOrDefault(name) is { } facts
            && (facts.Assignments.Count > 0 || !facts.Reads.TrueForAll(site => IsRefusing(site.Source)))
        );

    // A table gives the new name in a cell of its own. Prose counts only where it names exactly one of the role's variables.
    private string? SuccessorOf(RefusedName refused)
    {
        var cell = refused.RowTexts.FirstOrDefault(text => AnsibleNames.IsIdentifier(text) && (text.Contains('_') || flow.Lazy.Has(text)));
        var mentioned = refused
            .RowTexts.Append(refused.Message ?? "")
            .SelectMany(text => NameLikeWord().Matches(text))
            .Select(word => word.Value)
            .Where(flow.Lazy.Has)
            .Distinct();
        return cell ?? (mentioned.ToList() is [var only] ? only : null);
    }
}
