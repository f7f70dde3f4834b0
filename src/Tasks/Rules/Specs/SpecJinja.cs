using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Ansible templates every string under <c>options</c> before the first task, whether it is a value or prose.</summary>
internal static class SpecJinja
{
    private const string Remedy = "Tag the string !unsafe.";

    public static void Check(CheckedRole subject, SpecEntryPoint entryPoint, Findings findings)
    {
        if (
            entryPoint.Body["short_description"] is YamlScalar { IsTemplate: true } summary
            && JinjaScanner.Template(summary.Text).Faults is [var fault, ..]
        )
        {
            findings.Add(
                Codes.VersionDependent,
                summary.Locate(fault.Start, fault.End),
                $"This becomes the name of a task, and ansible-core 2.18 and earlier fail on its broken Jinja. {Remedy}"
            );
        }

        Visit(subject, entryPoint, entryPoint.Body["options"], isOptions: true, isValue: false, findings);
    }

    private static void Visit(
        CheckedRole subject,
        SpecEntryPoint entryPoint,
        YamlNode? node,
        bool isOptions,
        bool isValue,
        Findings findings
    )
    {
        if (node is YamlScalar { IsTemplate: true } text)
        {
            Judge(subject, entryPoint, text, isValue || isOptions, findings);
        }
        else if (node is YamlSequence sequence)
        {
            foreach (var item in sequence.Items)
            {
                Visit(subject, entryPoint, item, isOptions: false, isValue, findings);
            }
        }
        else if (node is YamlMapping mapping)
        {
            foreach (var entry in mapping.Entries)
            {
                var isKey = !isOptions && !isValue;
                var holdsValue = isValue || (isKey && entry.Name is "default" or "choices" or "required");
                Visit(subject, entryPoint, entry.Value, isKey && entry.Name == "options", holdsValue, findings);
            }
        }
    }

    private static void Judge(CheckedRole subject, SpecEntryPoint entryPoint, YamlScalar text, bool isValue, Findings findings)
    {
        var scan = JinjaScanner.Template(text.Text);
        if (scan.Faults is [var fault, ..])
        {
            findings.Add(
                Codes.FailingJinja,
                text.Locate(fault.Start, fault.End),
                $"Ansible templates this string, and fails because it is not valid Jinja. {Remedy}"
            );
            return;
        }

        var missing = scan.Reads.Where(read => !read.SurvivesAbsence && !IsDefinedAtStart(subject, entryPoint, read.Name)).ToList();
        if (missing.Find(read => read.Condition is null && IsNeverDefined(subject, read.Name, isValue)) is { } certain)
        {
            findings.Add(
                Codes.FailingJinja,
                text.Locate(certain.At.Start, certain.At.End),
                $"Ansible templates this string before the first task, and fails because '{certain.Name}' is undefined then. {Remedy}"
            );
        }
        else if (missing is [var doubtful, ..])
        {
            findings.Add(
                Codes.LiveJinja,
                text.Locate(doubtful.At.Start, doubtful.At.End),
                $"Ansible templates this string before the first task, and fails wherever '{doubtful.Name}' is undefined then. {Remedy}"
            );
        }
        else if (scan.Lookups.Find(lookup => !isValue || lookup.Name != "env") is { } lookup)
        {
            findings.Add(
                Codes.LiveJinja,
                text.Locate(lookup.Call.Start, lookup.Call.End),
                $"Ansible templates this string, so this lookup runs on every call of the role. {Remedy}"
            );
        }
        else if (!isValue && scan.Reads is [var read, ..])
        {
            findings
                .AtMost(Severity.Message)
                .Add(
                    Codes.LiveJinja,
                    text.Locate(read.At.Start, read.At.End),
                    $"Ansible templates this text, so it evaluates '{read.Name}' on every call of the role. {Remedy}"
                );
        }
    }

    private static bool IsDefinedAtStart(CheckedRole subject, SpecEntryPoint entryPoint, string name) =>
        (!AnsibleNames.IsLoopName(name) && AnsibleNames.IsOwnedByAnsible(name, AnsibleNames.PrefixOf(subject.Role.Name)))
        || (subject.Role.Defaults.Find(name) ?? subject.Role.Vars.Find(name)) is not null
        || entryPoint.FindOption(name)?.IsRequired == true
        || subject.HasUnseenValues;

    /// <summary>
    /// A value may rely on inventory, and anything on a dependency. A name in prose that the role never takes is there by accident.
    /// </summary>
    private static bool IsNeverDefined(CheckedRole subject, string name, bool isValue) =>
        AnsibleNames.IsLoopName(name)
        || subject.Interface.Variables.GetValueOrDefault(name) switch
        {
            { Class: VariableClass.Output or VariableClass.Local } variable => variable.Assignments.Count > 0
                && subject.Role.Dependencies.Count == 0,
            null => !isValue && subject.Role.Dependencies.Count == 0,
            _ => false,
        };
}
