using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>What <c>assert</c> and <c>fail</c> enforce: that a name is defined, or that it is one of a closed set.</summary>
internal sealed class Assertions(RoleFlow flow, TaskPlace place)
{
    public void AddAssert(FlowSummary summary, AnsibleTask task, TaskLoop? loop)
    {
        if (task.Node["failed_when"] is not null)
        {
            return;
        }

        foreach (var condition in task.Arguments["that"]?.AsList.OfType<YamlScalar>() ?? [])
        {
            Enforce(summary, condition, holds: true, loop);
        }
    }

    /// <summary>A <c>fail</c> enforces the opposite of its condition. With several, it does so only if the others just ask whether the name is defined.</summary>
    public void AddFailure(FlowSummary summary, AnsibleTask task, TaskLoop? loop)
    {
        if (
            task.Module != "fail"
            || task.Node["failed_when"] is not null
            || task.Node["when"]?.AsList is not [.., YamlScalar last] conditions
        )
        {
            return;
        }

        var enforced = flow.NewSummary();
        Enforce(enforced, last, holds: false, loop);
        summary.Then(
            enforced,
            conditions switch
            {
                [_] => null,
                [var first, _] => new Guard("under a condition", first.AsText),
                _ => Guard.Harmless,
            }
        );
    }

    /// <summary>The expression that gives the name, where a value is read as <c>vars[name]</c> or through the <c>vars</c> lookup.</summary>
    public static Expr? ComputedName(Expr value) =>
        value switch
        {
            AccessExpr
            {
                Target: NameExpr { Name: "vars" }
                    or AccessExpr { Target: NameExpr { Name: "hostvars" }, Key: NameExpr { Name: "inventory_hostname" } }
            } access => access.Key,
            CallExpr { Target: NameExpr { Name: "lookup" }, Arguments: [{ Value: LiteralExpr plugin }, var name] }
                when PluginNames.Short(plugin.Value.Text) == "vars" => name.Value,
            _ => null,
        };

    // With a second argument, the fallback also replaces a blank value, which the set then does not bind.
    private static string? Subject(Expr value) =>
        value switch
        {
            NameExpr name => name.Name,
            FilterExpr { Name: "default", Input: NameExpr name, Arguments.Count: < 2 } => name.Name,
            _ => null,
        };

    private void Enforce(FlowSummary summary, YamlScalar condition, bool holds, TaskLoop? loop)
    {
        foreach (var scope in loop?.Items?.Select(item => place.Scope.With(loop.Variable, [item])) ?? [place.Scope])
        {
            var texts = condition.IsTemplate ? flow.Statics.Spell(condition, scope) : [condition.Text];
            if (
                texts is [var text]
                && (text == condition.Text || !Wildcards.IsIn(text))
                && JinjaScanner.Expression(text) is { Faults.Count: 0, Sole: { } test } scan
            )
            {
                var context = new Context(new JinjaSource(scan, condition), scope);
                foreach (var name in Required(test, holds, context).Where(AnsibleNames.IsIdentifier))
                {
                    var at = scan.Reads.FirstOrDefault(read => read.Name == name)?.At ?? test;
                    var site = new ReadSite(new NameRead(name, at, Demand.Plain, null, IsProven: false), context.Source);
                    summary.Read(new OutsideRead(site, Usage.None, null, SurvivesAbsence: false) { IsAsserted = true });
                }

                Restrict(summary, test, holds, context);
            }
        }
    }

    private IEnumerable<string> Required(Expr test, bool holds, Context context) =>
        test switch
        {
            UnaryExpr { Operator: "not" } negation => Required(negation.Operand, !holds, context),
            BinaryExpr { Operator: "and" or "or" } both when (both.Operator == "and") == holds => Required(both.Left, holds, context)
                .Concat(Required(both.Right, holds, context)),
            TestExpr { Name: "defined" or "undefined" } check
                when (check.Name == "defined") == holds && ComputedName(check.Input) is { } name => Spelled(name, context),
            BinaryExpr { Operator: "in", Right: NameExpr { Name: "vars" } } search when holds => Spelled(search.Left, context),
            _ => Proofs.PathsDefinedIf(test, holds).Select(path => path.Split('.')[0]),
        };

    private List<string> Spelled(Expr name, Context context) =>
        flow.Statics.Spell(name, context.Source.Scan, context.Scope) is [_] one ? one : [];

    private void Restrict(FlowSummary summary, Expr test, bool holds, Context context)
    {
        if (test is UnaryExpr { Operator: "not" } negation)
        {
            Restrict(summary, negation.Operand, !holds, context);
        }
        else if (test is BinaryExpr { Operator: "and" or "or" } both && (both.Operator == "and") == holds)
        {
            Restrict(summary, both.Left, holds, context);
            Restrict(summary, both.Right, holds, context);
        }
        else if (Allowed(test, holds, context) is { Values.Count: > 0 } closed)
        {
            summary.Restrict(closed.Name, closed.Values);
        }
    }

    private ClosedSet? Allowed(Expr test, bool holds, Context context)
    {
        switch (test)
        {
            case UnaryExpr { Operator: "not" } negation:
                return Allowed(negation.Operand, !holds, context);
            case BinaryExpr { Operator: "and" or "or" } either when (either.Operator == "or") == holds:
                var (left, right) = (Allowed(either.Left, holds, context), Allowed(either.Right, holds, context));
                return left is not null && left.Name == right?.Name ? left with { Values = [.. left.Values, .. right.Values] } : null;
            case TestExpr { Name: "defined" or "undefined", Input: NameExpr absent } check when (check.Name == "undefined") == holds:
                return new ClosedSet(absent.Name, []);
            case BinaryExpr { Operator: "==" or "!=", Right: LiteralExpr value } comparison
                when (comparison.Operator == "==") == holds && Subject(comparison.Left) is { } name:
                return new ClosedSet(name, [value.Value]);
            case BinaryExpr { Operator: "in" } search when holds:
                return Among(search.Left, search.Right, context);
            case TestExpr { Name: "in", Arguments: [var list] } search when holds:
                return Among(search.Input, list.Value, context);
            default:
                return null;
        }
    }

    // A list from the defaults is not closed: the caller can replace it.
    private ClosedSet? Among(Expr subject, Expr list, Context context) =>
        Subject(subject) is { } name
        && flow.Statics.Of(list, context.Source.Scan, context.Scope) is [var only]
        && (only as YamlSequence)?.Items.ToList() is { } items
        && items.All(item => item is YamlScalar { IsTemplate: false })
            ? new ClosedSet(name, items)
            : null;

    private sealed record Context(JinjaSource Source, StaticScope Scope);

    private sealed record ClosedSet(string Name, IReadOnlyList<YamlNode> Values);
}
