using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Scope;
using AnsibleDoc.Specs.Validation;

namespace AnsibleDoc.Rules.Calls;

/// <summary>Inputs that a role needs and a call does not pass. An inventory that the project does not hold may supply them.</summary>
internal static class MissingArguments
{
    public static void Check(CheckedCall subject, ProjectView view, Findings findings)
    {
        var missing = Needed(subject).Where(name => subject.ValueOf(name) is null).ToList();
        if (subject.Call is { Conditions.Count: 0, Caller: { Play: not null, IsTest: false } })
        {
            var facts = new OtherHostsFacts(view);
            foreach (var name in missing.Union(FactsOfOtherRoles(subject)).ToList())
            {
                if (
                    view.RunsOf(subject.Call) is [var run, ..]
                    && facts.Check(run.Play, name, subject.Call.Location, $"The role '{subject.Role.Name}' needs", findings)
                )
                {
                    missing.Remove(name);
                }
            }
        }

        missing.RemoveAll(name => view.Hidden.Count > 0 || view.ValuesOutsideRoles(name).Any(value => MayReach(value, subject.Call)));
        if (missing.Count > 0)
        {
            findings.Add(
                Codes.MissingArgument,
                subject.Call.Location,
                $"The role '{subject.Role.Name}' requires {ValueWords.Names(missing)}, which this call does not pass. "
                    + "Pass it here, unless inventory or the caller defines it."
            );
        }
    }

    // An input that the spec cannot require, because of tags for example, is needed all the same.
    private static IEnumerable<string> Needed(CheckedCall subject)
    {
        var inputs = EntryPointOf(subject)?.Inputs ?? [];
        var required = subject.Options.Where(option => option.IsRequired).Select(option => option.Name);
        return required.Union(inputs.Where(input => input.IsNeeded).Select(input => input.Name));
    }

    /// <summary>What another role sets is no input. Of those names, these are the ones that the entry file's own tasks always read.</summary>
    private static IEnumerable<string> FactsOfOtherRoles(CheckedCall subject)
    {
        var foreign = subject
            .Callee.Variables.Values.Where(variable => variable.Class == VariableClass.OtherRole)
            .Select(variable => variable.Name)
            .ToHashSet();
        var tasks = foreign.Count > 0 && EntryPointOf(subject)?.TaskFile is { } file ? subject.Role.Tasks(file)?.Tasks ?? [] : [];
        return tasks
            .TakeWhile(task => task.Module != "meta")
            .Where(task => task.Node["when"] is null)
            .SelectMany(OtherHostsFacts.CertainReads)
            .Select(read => read.Name)
            .Where(foreign.Contains);
    }

    private static EntryPoint? EntryPointOf(CheckedCall subject) =>
        subject.Callee.EntryPoints.FirstOrDefault(entryPoint => entryPoint.Name == subject.Call.EntryPoint);

    private static bool MayReach(GivenValue value, RoleCall call) =>
        !value.IsSoft && value.Origin is not (ValueOrigin.CallVars or ValueOrigin.RoleParameter) && (!value.IsTest || call.Caller.IsTest);
}
