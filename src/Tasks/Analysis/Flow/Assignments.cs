using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>The tasks that define variables: <c>set_fact</c> and <c>include_vars</c>.</summary>
internal sealed class Assignments(RoleFlow flow, TaskPlace place)
{
    public void Set(FlowSummary summary, string name, AssignmentKind kind, Location location, bool isCertain = true)
    {
        summary.Set(name, isCertain);
        flow.Facts.Of(name).Assignments.Add(new Assignment(kind, location));
    }

    public void SetFact(FlowSummary summary, AnsibleTask task, TaskLoop? loop)
    {
        var entries = task.Arguments.Entries.Where(entry => entry.Name != "cacheable").ToList();
        foreach (var entry in entries.Where(entry => entry.Key.IsTemplate))
        {
            summary.Then(flow.Values.Of(entry.Key, place));
        }

        foreach (var entry in entries)
        {
            if (entry.Key.IsTemplate)
            {
                SetComputed(summary, entry, loop);
                continue;
            }

            Set(summary, entry.Name, AssignmentKind.SetFact, entry.Key.Location);
            flow.Facts.Of(entry.Name).AssignedValues.Add(entry.Value);
            flow.Facts.Of(entry.Name).IsAccumulated |=
                entry.Value is YamlScalar { IsTemplate: true } value && Accumulates(flow.Jinja.Template(value).Scan.Sole, entry.Name);
        }

        if (task.FreeForm is { IsTemplate: true } computed)
        {
            SetUnknown(summary, computed, "*");
        }
    }

    public void IncludeVars(FlowSummary summary, AnsibleTask task, TaskLoop? loop)
    {
        var folder = task.Arguments["dir"] as YamlScalar;
        if ((folder ?? task.Arguments["file"] ?? task.FreeForm) is not YamlScalar name)
        {
            return;
        }

        var match = flow.Search.Vars(name, place, isFolder: folder is not null);
        var holder = task.Arguments["name"] is YamlScalar { IsNull: false } given ? given : null;
        var loaded = match.Files.Select(flow.Role.Document).OfType<YamlDocument>().Select(document => Load(document, holder)).ToList();
        if (holder is { IsTemplate: false })
        {
            Set(summary, holder.Text, AssignmentKind.IncludeVars, holder.Location);
        }
        else if (match.MayBeElsewhere || holder is not null)
        {
            summary.AfterAny = new Guard("after a variables file from outside the role, which may define it");
        }

        summary.ThenOneOf(loaded, match.IsCertain && loop is null or { Lookup: "first_found" } ? null : Guard.SomeFiles);
    }

    // The fallback of an accumulator is the empty value that it starts from: x: "{{ x | default([]) + [item] }}".
    private static bool Accumulates(Expr? value, string name, bool isTested = false)
    {
        bool IsStart(Expr operand) =>
            operand switch
            {
                FilterExpr { Name: "default", Input: NameExpr own } start => own.Name == name && Proofs.IsEmpty(Proofs.FallbackOf(start)),
                FilterExpr { Name: "int" or "list" or "float" } conversion => IsStart(conversion.Input),
                NameExpr own => own.Name == name
                    && value is BinaryExpr { Right: LiteralExpr { Value.Kind: ScalarKind.Int } or ListExpr }
                    && isTested,
                _ => false,
            };
        return value switch
        {
            BinaryExpr { Operator: "+" or "~" or "or" or "and" } step => IsStart(step.Left)
                || IsStart(step.Right)
                || Accumulates(step.Left, name),
            FilterExpr filter => (Operations.CombinesLikeValues(filter.Name) && IsStart(filter.Input)) || Accumulates(filter.Input, name),
            ConditionalExpr choice => Accumulates(choice.Then, name, isTested: true) || Accumulates(choice.Else, name, isTested: true),
            _ => false,
        };
    }

    private FlowSummary Load(YamlDocument document, YamlScalar? holder)
    {
        var summary = flow.NewSummary();
        if (holder is not null)
        {
            flow.Lazy.Define(holder.Text, document.Root ?? YamlMapping.Empty);
            return summary;
        }

        summary.AfterAny =
            document.IsVault || document.IsBroken ? new Guard("after a file that cannot be read, which may define it") : null;
        foreach (var definition in new VariableFiles([document]).Definitions)
        {
            flow.Lazy.Define(definition);
            Set(summary, definition.Name, AssignmentKind.IncludeVars, definition.Location);
        }

        return summary;
    }

    private void SetComputed(FlowSummary summary, YamlEntry entry, TaskLoop? loop)
    {
        var passes =
            loop?.Items?.Select(item => (Scope: place.Scope.With(loop.Variable, [item]), Item: (YamlNode?)item)) ?? [(place.Scope, null)];
        foreach (var (scope, item) in passes)
        {
            foreach (var name in flow.Statics.Spell(entry.Key, scope))
            {
                if (Wildcards.IsIn(name))
                {
                    SetUnknown(summary, entry.Key, name);
                    continue;
                }

                Set(summary, name, AssignmentKind.SetFact, entry.Key.Location, isCertain: false);
                flow.Facts.Of(name).AssignedValues.AddRange(flow.Statics.Of(entry.Value, scope) ?? []);

                // A pair taken from a variables file keeps its place there, and with it its comment.
                if (
                    item?["key"] is YamlScalar { Source: { } file } key
                    && key.Text == name
                    && item["value"] is { } value
                    && flow.Role.Document(Paths.Relative(flow.Role.Directory, file.Path)) is { } document
                )
                {
                    flow.Facts.Of(name).IsSetByLoop = true;
                    flow.Facts.Of(name)
                        .Definitions.Add(new VariableDefinition(new YamlEntry(key, value, value.Start, value.End), document));
                }
            }
        }
    }

    private void SetUnknown(FlowSummary summary, YamlScalar key, string pattern)
    {
        var output = new Evidence(key.Text, key.Location);
        if (!flow.Facts.ComputedOutputs.Contains(output))
        {
            flow.Facts.ComputedOutputs.Add(output);
        }

        var guard = new Guard("after a fact with a computed name, which may be this one");
        if (
            pattern.StartsWith(flow.Prefix, StringComparison.Ordinal)
            || !flow.Jinja.Template(key).Scan.Reads.All(read => read.Name.StartsWith(flow.Prefix, StringComparison.Ordinal))
        )
        {
            summary.AfterAny = guard;
        }
        else
        {
            // A name that the caller picks is hardly one of the role's inputs.
            summary.DoubtOfAny = guard;
        }
    }
}
