using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>A name that a task refuses, with the other words that the task or its loop's item has for it.</summary>
internal sealed record RefusedName(string Name, IReadOnlyList<string> RowTexts, string? Message, Location Location);

/// <summary>Finds the tasks that fail whenever a name is defined, as roles do for settings that they have renamed or dropped.</summary>
internal sealed class Refusals(RoleFlow flow, TaskPlace place)
{
    public void Note(AnsibleTask task, TaskLoop? loop)
    {
        var conditions = task.Module switch
        {
            "fail" when task.Node["when"]?.AsList is [_] only => only,
            "assert" when task.Node["when"] is null => task.Arguments["that"]?.AsList ?? [],
            _ => [],
        };
        var known = flow.Facts.RefusedNames.Count;
        foreach (var condition in conditions.OfType<YamlScalar>())
        {
            if (JinjaScanner.Expression(condition.Text) is { Faults.Count: 0, Sole: { } test } scan)
            {
                foreach (var name in NamesThatDecide(test, outcome: task.Module == "fail"))
                {
                    NoteRows(task, loop, name, new JinjaSource(scan, condition));
                }
            }
        }

        if (flow.Facts.RefusedNames.Count > known)
        {
            flow.Facts.RefusingTexts.UnionWith([.. task.Node.Scalars(), .. task.Arguments.Scalars()]);
        }
    }

    /// <summary>The names whose presence alone gives a test some outcome.</summary>
    private static IEnumerable<NameTerm> NamesThatDecide(Expr test, bool outcome) =>
        test switch
        {
            UnaryExpr { Operator: "not" } negation => NamesThatDecide(negation.Operand, !outcome),
            BinaryExpr { Operator: "and" or "or" } either when (either.Operator == "or") == outcome => NamesThatDecide(either.Left, outcome)
                .Concat(NamesThatDecide(either.Right, outcome)),
            TestExpr { Name: "defined" or "undefined" } check when (check.Name == "defined") == outcome => NameIn(check.Input),
            BinaryExpr { Operator: "in", Right: NameExpr { Name: "vars" } } search when outcome => [new NameTerm(search.Left)],
            BinaryExpr { Operator: ">" or "!=" or "==", Left: FilterExpr { Name: "length" or "count" } size } comparison
                when Proofs.IsEmpty(comparison.Right) && (comparison.Operator != "==") == outcome => PatternIn(size.Input),
            _ => outcome ? PatternIn(test) : [],
        };

    private static IEnumerable<NameTerm> NameIn(Expr value) =>
        value is NameExpr name ? [new NameTerm(new LiteralExpr(YamlScalar.Of(name.Name)) { Start = name.Start, End = name.End })]
        : Assertions.ComputedName(value) is { } computed ? [new NameTerm(computed)]
        : [];

    private static IEnumerable<NameTerm> PatternIn(Expr value) =>
        value
            is CallExpr
        {
            Target: NameExpr { Name: "lookup" or "query" or "q" },
            Arguments: [{ Value: LiteralExpr plugin }, var pattern, ..]
        }
        && PluginNames.Short(plugin.Value.Text) == "varnames"
            ? [new NameTerm(pattern.Value, IsRegex: true)]
            : [];

    private void NoteRows(AnsibleTask task, TaskLoop? loop, NameTerm term, JinjaSource source)
    {
        var message = (task.Arguments["msg"] ?? task.Arguments["fail_msg"])?.AsText;
        foreach (var row in loop?.Items ?? (IEnumerable<YamlNode?>)[null])
        {
            var scope = row is null ? place.Scope : place.Scope.With(loop!.Variable, [row]);
            if (flow.Statics.Spell(term.Name, source.Scan, scope) is not [var spelled])
            {
                continue;
            }

            var name = term.IsRegex ? NamePattern.FromRegex(spelled) : spelled;
            if (AnsibleNames.IsIdentifier(term.IsRegex ? name.Trim('*').Replace('*', '_') : name))
            {
                var cells = (row as YamlMapping)?.Entries.Select(entry => entry.Value).OfType<YamlScalar>().ToList() ?? [];
                var written = cells.Find(cell => cell.Text == name) ?? row as YamlScalar;
                var others = cells
                    .Where(cell => cell is { Kind: ScalarKind.String, IsTemplate: false } && cell != written)
                    .Select(cell => cell.Text);
                var location = written?.Source is null ? source.Locate(term.Name) : written.Location;
                flow.Facts.RefusedNames.Add(new RefusedName(name, [.. others], row is null ? message : null, location));
            }
        }
    }

    private sealed record NameTerm(Expr Name, bool IsRegex = false);
}
