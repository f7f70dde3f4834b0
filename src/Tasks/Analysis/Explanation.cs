using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis;

/// <summary>Says why each name is or is not an input, with the place behind each decision.</summary>
internal static class Explanation
{
    public static IReadOnlyList<string> Describe(AnalyzedRole analysis)
    {
        var root = analysis.Role.Project.Root;
        string Cite(Evidence evidence) =>
            evidence.Location.Path.Length == 0 ? evidence.Text : $"{evidence.Text} ({evidence.Location.RelativeTo(root)})";
        var lines = new List<string> { $"Role {analysis.Role.Folder.FullName}" };
        foreach (var entryPoint in analysis.EntryPoints.Where(entryPoint => entryPoint.IsInferred))
        {
            var file = entryPoint.TaskFile is null ? "no tasks" : Paths.Relative(root, analysis.Role.PathOf(entryPoint.TaskFile));
            lines.Add(
                $"  entry point {entryPoint.Name} ({file}){(entryPoint.UnsafeToCreate is { } reason ? $": not created, since {reason.Text}" : "")}"
            );
        }

        var inputs = analysis
            .EntryPoints.SelectMany(entryPoint => entryPoint.Inputs, (entryPoint, input) => new { entryPoint, input })
            .ToLookup(pair => pair.input.Name);
        foreach (var variable in analysis.Variables.Values.OrderBy(variable => variable.Class))
        {
            lines.Add($"  {variable.Name}: {Word(variable.Class)}, since {Cite(variable.Reason)}");
            if (variable.Class is VariableClass.Input or VariableClass.Output)
            {
                lines.Add(
                    $"    type {variable.Type.Name}{(variable.Type.Elements is { } elements ? $" of {elements}" : "")}, since {Cite(variable.Type.Reason)}"
                );
            }

            foreach (var use in inputs[variable.Name])
            {
                lines.Add(
                    $"    {(use.input.IsRequired ? "required" : "optional")} in {use.entryPoint.Name}, since {Cite(use.input.Reason)}"
                );
                if (use.input.UnsafeToList is { } hazard)
                {
                    lines.Add(
                        $"    not listed in {use.entryPoint.Name}, since {Cite(new Evidence($"its default {hazard.Cause}", hazard.Location))}. {hazard.Remedy}"
                    );
                }
                else if (use.input.IsPlumbing)
                {
                    lines.Add(
                        $"    not listed in {use.entryPoint.Name}, since only a loop over its vars file opens it to callers, and no template reads it. Annotate it, or set AnsibleIncludeVars."
                    );
                }
            }
        }

        lines.AddRange(
            analysis.Interface.ComputedOutputs.Select(output =>
                $"  {output.Text}: output, since {Cite(output with { Text = "a task sets a fact under this computed name" })}"
            )
        );
        lines.AddRange(
            analysis.Interface.NamesInBrokenFiles.Select(name =>
                $"  {name.Text}: {Cite(name with { Text = "found in a file that does not parse" })}"
            )
        );
        return lines;
    }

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
