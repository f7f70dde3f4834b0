using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Rules.Specs;

/// <summary>The checks of a spec's text. A role's spec and a spec file on its own get the same ones.</summary>
internal static class SpecChecks
{
    /// <summary>
    /// <paramref name="isValidated"/> tells whether Ansible validates runs against an entry. One that is only documentation is spared the
    /// checks of what Ansible would do with it.
    /// </summary>
    public static void Run(CheckedSpec subject, Func<SpecEntryPoint, bool> isValidated, Findings findings)
    {
        SpecShape.CheckFile(subject.Spec, findings);
        foreach (var entryPoint in subject.Spec.EntryPoints)
        {
            CheckEntryPoint(subject, entryPoint, isValidated(entryPoint), findings);
        }

        foreach (var option in subject.Options)
        {
            CheckOption(subject, option, isValidated(option.EntryPoint), option.IsEnforced ? findings : findings.AtMost(Severity.Warning));
        }

        Descriptions.CheckMissing(subject, findings);
        ValuesComments.Check(subject, findings);
        UnsafeTags.Check(subject.Spec, findings);
    }

    private static void CheckEntryPoint(CheckedSpec subject, SpecEntryPoint entryPoint, bool isValidated, Findings findings)
    {
        if (!SpecShape.Check(entryPoint, findings))
        {
            return;
        }

        SpecFiles.CheckTaskFile(subject, entryPoint, findings);
        UnknownKeys.Check(entryPoint, findings);
        Descriptions.Check(entryPoint, findings);
        MarkupLinks.Check(subject, entryPoint, entryPoint, findings);
        UnsetOutputs.Check(subject, entryPoint, findings);
        if (isValidated)
        {
            ConditionShapes.Check(entryPoint, findings);
            SpecJinja.Check(subject, entryPoint, subject.CanBeCalled(entryPoint) ? findings : findings.AtMost(Severity.Message));
        }
    }

    private static void CheckOption(CheckedSpec subject, CheckedOption option, bool isValidated, Findings findings)
    {
        if (!SpecShape.Check(option, findings, isDefined: subject.OwnValue(option) is not null))
        {
            return;
        }

        UnknownKeys.Check(option, findings);
        OptionTypes.Check(option, findings);
        OptionChoices.Check(option, findings);
        SpecDefaults.Check(subject, option, findings);
        RoleValues.Check(subject, option, findings);
        IdleRequirements.Check(subject, option, findings);
        ConditionShapes.Check(option, findings);
        Descriptions.Check(option, findings);
        MarkupLinks.Check(subject, option.EntryPoint, option.Option, findings);
        if (isValidated)
        {
            IgnoredKeys.Check(option, findings);
        }
    }
}
