using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Calls;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Scope;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Rules;

/// <summary>The checks of the project's calls against the role that they call. An error holds back the caller, and not this role.</summary>
internal static class CallChecks
{
    public static IReadOnlyList<Diagnostic> Run(
        AnalyzedRole callee,
        ArgumentSpec calleeSpec,
        IReadOnlyList<RoleCall> incomingCalls,
        ProjectView view
    )
    {
        if (incomingCalls.Count == 0)
        {
            return [];
        }

        var all = new Findings(callee.Role);
        var secrets = RoleSecrets.Of(callee.Role, calleeSpec);

        foreach (var call in incomingCalls)
        {
            // A test may pass a wrong value on purpose.
            var findings = call.Caller.IsTest ? all.AtMost(Severity.Message) : all;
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

        SkippedValidation.Check(callee.Role, calleeSpec, incomingCalls, all);
        HiddenFacts.Check(callee, incomingCalls, all);
        return all.All;
    }
}
