using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Ansible templates every string under <c>options</c> before the first task, whether it is a value or prose.</summary>
internal static class SpecJinja
{
    private const string Remedy = "Tag the string !unsafe.";

    public static void Check(CheckedSpec subject, SpecEntryPoint entryPoint, Findings findings)
    {
        if (
            entryPoint.Body[SpecKeys.ShortDescription] is YamlScalar { IsTemplate: true } summary
            && JinjaScanner.Template(summary.Text).Faults is [var fault, ..]
            && findings.Versions.IncludeAny(AnsibleVersions.Before219)
        )
        {
            findings.Add(
                Codes.VersionDependent,
                summary.Locate(fault.Start, fault.End),
                $"This becomes the name of a task, and ansible-core 2.18 and earlier fail on its broken Jinja. {Remedy}"
            );
        }

        Visit(subject, entryPoint, entryPoint.Options.Node, isOptions: true, isValue: false, findings);
    }

    private static void Visit(
        CheckedSpec subject,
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
                var holdsValue = isValue || (isKey && entry.Name is SpecKeys.Default or SpecKeys.Choices or SpecKeys.Required);
                Visit(subject, entryPoint, entry.Value, isKey && entry.Name == SpecKeys.Options, holdsValue, findings);
            }
        }
    }

    private static void Judge(CheckedSpec subject, SpecEntryPoint entryPoint, YamlScalar text, bool isValue, Findings findings)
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

        var missing = scan
            .Reads.Where(read => !read.SurvivesAbsence && !IsDefinedAtStart(subject, entryPoint, read.Name, isValue))
            .ToList();
        if (missing.Find(read => read.Condition is null && IsNeverDefined(subject, read.Name, isValue)) is { } certain)
        {
            findings.Add(
                Codes.FailingJinja,
                text.Locate(certain.At.Start, certain.At.End),
                $"Ansible templates this string before the first task, and fails because '{certain.Name}' is undefined then. {Remedy}"
            );
        }
        else if (missing.Count > 0)
        {
            var doubtful = missing.Find(read => !CheckedSpec.IsFact(read.Name)) ?? missing[0];
            (CheckedSpec.IsFact(doubtful.Name) && subject.NeedsFactsAnyway ? findings.AtMost(Severity.Message) : findings).Add(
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

    private static bool IsDefinedAtStart(CheckedSpec subject, SpecEntryPoint entryPoint, string name, bool isValue)
    {
        var isAnsibles = AnsibleNames.IsAlwaysDefined(name) && !CheckedSpec.IsFact(name);

        // With no role to look at, a value may well name one of its defaults. Prose seldom means to.
        var mayBeUnseen = subject.Role is null ? isValue && !AnsibleNames.IsLoopName(name) : subject.HasUnseenValues;
        return isAnsibles || mayBeUnseen || subject.OwnValue(name) is not null || entryPoint.FindOption(name)?.IsRequired == true;
    }

    /// <summary>Whether no run can have defined a name before the first task.</summary>
    private static bool IsNeverDefined(CheckedSpec subject, string name, bool isValue)
    {
        if (AnsibleNames.IsLoopName(name))
        {
            return true;
        }

        // A dependency runs first, and may set anything.
        if (subject.Role is not { Dependencies.Count: 0 })
        {
            return false;
        }

        // A value may rely on inventory. In prose, a name that the role does not know is there by accident.
        return subject.FindVariable(name) is { } variable
            ? variable is { Class: VariableClass.Output or VariableClass.Local, Assignments.Count: > 0 }
            : !isValue;
    }
}
