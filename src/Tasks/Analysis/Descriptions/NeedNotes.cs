using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Specs.Secrecy;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>Says when an optional input with no default is needed, or what it falls back to.</summary>
internal sealed class NeedNotes(RoleFlow flow, Lazy<Secrets> secrets)
{
    private const int LongestCondition = 70;
    private const int LongestFallback = 100;

    /// <summary>Null if there is nothing that a caller could act on.</summary>
    public string? Of(Variable variable, OutsideRead read)
    {
        var fallback = read.Site.Read.Demand.Fallback;
        if (variable.Definitions.Count > 0 || (variable.Assignments.Count > 0 && fallback is null))
        {
            return "The role picks a value when it is not set.";
        }

        if (read.SurvivesAbsence)
        {
            var isSaid = variable.Words.IsAuthors && Sentences.HasWord(variable.Description, "default");
            return fallback is null || isSaid ? null : FallsBack(variable.Name, fallback, read.Site);
        }

        return
            variable.Supplier is null
            && read is { IsOneOfSeveral: false, Guard.When: { Length: <= LongestCondition } when }
            && NamesOnlyInputs(when)
            ? $"Needed when {Sentences.Code(when)}."
            : null;
    }

    private string? FallsBack(string name, Expr fallback, ReadSite site)
    {
        var spelling = fallback is LiteralExpr { Value.Text.Length: > 0 } literal
            ? literal.Value.Text
            : site.Source.Scan.Spelling(fallback);
        var isShown =
            spelling.Length <= LongestFallback
            && !spelling.Contains('\n')
            && !secrets.Value.Guards(name)
            && (fallback is LiteralExpr or ListExpr { Items.Count: 0 } or DictExpr { Keys.Count: 0 } || NamesOnlyInputs(spelling));
        return fallback is NameExpr { Name: "omit" } ? "Left out when it is not set."
            : isShown && HasOneFallback(name) ? $"Falls back to {Sentences.Code(spelling)}."
            : null;
    }

    // In "x | default('') | length" the empty value only serves a test, and is not what the role uses.
    private bool HasOneFallback(string name)
    {
        var reads = flow.Facts.Names.GetValueOrDefault(name)?.Reads ?? [];
        var fallbacks = reads
            .Where(site => site.Read.Demand.Fallback is not null)
            .Select(site => site.Source.Scan.Spelling(site.Read.Demand.Fallback!).Replace('"', '\''))
            .Distinct()
            .ToList();
        return fallbacks is [] or [not "''"];
    }

    private bool NamesOnlyInputs(string condition) =>
        JinjaScanner.Template($"{{{{ {condition} }}}}") is { Faults.Count: 0, Reads.Count: > 0 } scan
        && scan.Reads.TrueForAll(read => CanBeSet(read.Name));

    private bool CanBeSet(string name) =>
        flow.Facts.Names.GetValueOrDefault(name) is not ({ Assignments.Count: > 0 } or { Definitions.Count: > 0 } or { BoundAt: not null })
        && (
            flow.Role.Defaults.Find(name) is not null
            || (name[0] != '_' && name != "item" && !AnsibleNames.IsOwnedByAnsible(name, flow.Prefix))
        );
}
