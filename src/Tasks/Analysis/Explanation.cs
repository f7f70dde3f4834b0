using AnsibleDoc.Ansible;
using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis;

/// <summary>Says why each name is or is not an input, with the place behind each decision.</summary>
internal sealed class Explanation(AnalyzedRole analysis)
{
    private readonly string root = analysis.Role.Project.Root;

    public static IReadOnlyList<string> Describe(AnalyzedRole analysis) => [.. new Explanation(analysis).Lines()];

    private static string NameOf(InferredType type) => type.ItemKind is { } items ? $"list of {items.ToName()}" : type.Kind.ToName();

    private IEnumerable<string> Lines()
    {
        var found = analysis.Interface;
        var inputs = found
            .EntryPoints.SelectMany(entryPoint => entryPoint.Inputs, (entryPoint, input) => new { entryPoint, input })
            .ToLookup(pair => pair.input.Name);
        return
        [
            $"Role {analysis.Role.Folder.FullName}",
            .. found.EntryPoints.Where(entryPoint => entryPoint.IsInferred).SelectMany(Describe),
            .. found
                .Variables.Values.OrderBy(variable => variable.Class)
                .SelectMany(variable =>
                    Describe(variable).Concat(inputs[variable.Name].SelectMany(use => Describe(use.input, use.entryPoint.Name)))
                ),
            .. found.InputPatterns.Select(pattern =>
                $"  {pattern.Text}: inputs, since {Cite("a 'varnames' lookup asks for them", pattern.Location)}"
            ),
            .. found
                .Retired.Where(retired => retired.Successor is not null)
                .Select(retired => $"  {retired.Name}: {Cite($"replaced by {retired.Successor}", retired.Location)}"),
            .. found.ComputedOutputs.Select(output =>
                $"  {output.Text}: output, since {Cite("a task sets a fact under this computed name", output.Location)}"
            ),
            .. found.NamesInBrokenFiles.Select(name => $"  {name.Text}: {Cite("found in a file that does not parse", name.Location)}"),
        ];
    }

    private IEnumerable<string> Describe(EntryPoint entryPoint)
    {
        var file = entryPoint.TaskFile is null ? "no tasks" : Paths.Relative(root, analysis.Role.PathOf(entryPoint.TaskFile));
        yield return $"  entry point {entryPoint.Name} ({file})";
        if (entryPoint.UnsafeToCreate is { } reason)
        {
            yield return $"    not created, since {Cite(reason)}. {entryPoint.ChangesRun?.Remedy}".TrimEnd();
        }

        foreach (var spelling in entryPoint.OtherSpellings)
        {
            yield return $"    not validated when a call spells it '{spelling}'";
        }
    }

    private IEnumerable<string> Describe(Variable variable)
    {
        yield return $"  {variable.Name}: {Word(variable.Class)}, since {Cite(variable.Reason)}";
        if (variable.Class is VariableClass.Input or VariableClass.Output)
        {
            yield return $"    type {NameOf(variable.Type)}, since {Cite(variable.Type.Reason)}";
        }

        if (variable.LikelyType.Kind != variable.Type.Kind)
        {
            yield return $"    likely {NameOf(variable.LikelyType)}, since {Cite(variable.LikelyType.Reason)}";
        }

        if (variable.EnforcedChoices.Count > 0)
        {
            var note = variable.Choices.Count > 0 ? "" : " (not in the spec, since some run may give it another value and skip the check)";
            yield return $"    one of {string.Join(", ", variable.EnforcedChoices.Select(choice => choice.AsText))}{note}";
        }

        if (variable.Keys.Count > 0)
        {
            yield return $"    keys in use: {string.Join(", ", variable.Keys)}";
        }
    }

    private IEnumerable<string> Describe(Input input, string entryPoint)
    {
        var need =
            input.IsRequired ? "required"
            : input.IsNeeded ? "needed but not required"
            : "optional";
        yield return $"    {need} in {entryPoint}, since {Cite(input.Reason)}";
        if (input.UnsafeToList is { } hazard)
        {
            var subject = hazard.GivenAt is { } given ? $"the value at {given.RelativeTo(root)}" : "its default";
            yield return $"    not listed in {entryPoint}, since {Cite($"{subject} {hazard.Cause}", hazard.Location)}. {hazard.Remedy}";
        }
        else if (input.IsPlumbing)
        {
            yield return $"    not listed in {entryPoint}, since only a loop over its vars file opens it to callers, and no template reads it. Annotate it, or set AnsibleIncludeVars.";
        }
    }

    private string Cite(Evidence evidence) => Cite(evidence.Text, evidence.Location);

    private string Cite(string text, Location location) => location.Path.Length == 0 ? text : $"{text} ({location.RelativeTo(root)})";

    private static string Word(VariableClass kind) =>
        kind switch
        {
            VariableClass.Input => "input",
            VariableClass.Output => "output",
            VariableClass.Local => "local",
            VariableClass.OtherRole => "another role's",
            _ => "Ansible's",
        };
}
