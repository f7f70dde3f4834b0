using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Calls;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Scope;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Locking;

namespace AnsibleDoc.Rules;

/// <summary>The checks of the project's calls against the role that they call. An error holds back the caller, and not this role.</summary>
internal static class CallChecks
{
    public static IReadOnlyList<Diagnostic> Run(
        AnalyzedRole callee,
        ArgumentSpec calleeSpec,
        Authorship authorship,
        IReadOnlyList<RoleCall> incomingCalls,
        ProjectView view
    )
    {
        if (incomingCalls.Count == 0)
        {
            return [];
        }

        var all = new Findings(callee.Role);
        var secrets = new Lazy<Secrets>(() => RoleSecrets.Of(callee.Role, calleeSpec));

        foreach (var call in incomingCalls)
        {
            var findings = all.AtMost(WorstFor(call));
            var subject = new CheckedCall(call, callee, calleeSpec);
            CalledFiles.Check(subject, findings);
            Arguments.Check(subject, secrets, findings);
            UnenforcedArguments.Check(subject, secrets, findings);
            EntryKeywords.CheckSwallowedInputs(subject, findings);
            InlineParameters.Check(subject, findings);
            MisspelledArguments.Check(subject, findings);
            CallConditions.Check(subject, findings);
            MissingArguments.Check(subject, view, findings);
        }

        SkippedValidation.Check(callee.Role, calleeSpec, authorship, incomingCalls, all);
        HiddenFacts.Check(callee, incomingCalls, all);
        return all.All;
    }

    /// <summary>A test may pass a wrong value on purpose. A templated name may never give this role, least of all under a condition.</summary>
    private static Severity WorstFor(RoleCall call) =>
        call switch
        {
            { Caller.IsTest: true } or { RoleName.IsTemplate: true, Conditions.Count: > 0 } => Severity.Message,
            { RoleName.IsTemplate: true } => Severity.Warning,
            _ => Severity.Error,
        };
}
