using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Scope;
using AnsibleDoc.Rules.Specs;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Rules;

/// <summary>The checks of one role against its spec. An error here holds back the role's files.</summary>
internal static class RoleChecks
{
    public static IReadOnlyList<Diagnostic> Run(RoleInterface role, ArgumentSpec spec)
    {
        var findings = new Findings();
        var subject = new CheckedRole(role, spec);
        SpecFiles.Check(role.Role, spec, findings);
        MetaKeys.Check(role.Role, findings);
        SpecShape.CheckFile(spec, findings);
        foreach (var entryPoint in spec.EntryPoints)
        {
            CheckEntryPoint(subject, entryPoint, findings);
        }

        foreach (var option in subject.Options)
        {
            CheckOption(subject, option, findings);
        }

        ValuesComments.Check(subject, findings);
        UnsafeTags.Check(spec, findings);
        UnsafeInputs.Check(subject, findings);
        DeadDefaults.Check(role.Role, findings);
        MisspelledReads.Check(role, findings);
        NamePrefixes.Check(role, findings);
        return findings.All;
    }

    private static void CheckEntryPoint(CheckedRole subject, SpecEntryPoint entryPoint, Findings findings)
    {
        if (!SpecShape.Check(entryPoint, findings))
        {
            return;
        }

        SpecFiles.Check(subject.Role, entryPoint, findings);
        UnknownKeys.Check(entryPoint, findings);
        ConditionShapes.Check(entryPoint, findings);
        Descriptions.Check(entryPoint, findings);
        MarkupLinks.Check(subject, entryPoint, entryPoint, findings);
        var canBeCalled = SpecFiles.CanBeCalled(subject.Role, entryPoint);
        SpecJinja.Check(subject, entryPoint, canBeCalled ? findings : findings.AtMost(Severity.Message));
        UnsetOutputs.Check(subject, entryPoint, findings);
    }

    private static void CheckOption(CheckedRole subject, CheckedOption option, Findings all)
    {
        var findings = option.IsEnforced ? all : all.AtMost(Severity.Warning);
        if (!SpecShape.Check(option, findings, isDefined: subject.OwnValue(option) is not null))
        {
            return;
        }

        UnknownKeys.Check(option, findings);
        OptionTypes.Check(option, findings);
        OptionChoices.Check(option, findings);
        SpecDefaults.Check(subject, option, findings);
        RoleValues.Check(subject, option, findings);
        IgnoredKeys.Check(option, findings);
        ConditionShapes.Check(option, findings);
        Descriptions.Check(option, findings);
        MarkupLinks.Check(subject, option.EntryPoint, option.Option, findings);
    }
}
