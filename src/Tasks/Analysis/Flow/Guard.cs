using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>Why a read may not happen.</summary>
/// <param name="Reason">A phrase that follows "read", such as "in a handler".</param>
/// <param name="When">The condition as Jinja text, if there is one.</param>
/// <param name="Proves">The paths that the condition shows to be defined.</param>
internal sealed record Guard(string Reason, string? When = null, IReadOnlyList<string>? Proves = null)
{
    public static readonly Guard Loop = new("in a loop that may be empty");
    public static readonly Guard SomeFiles = new("in a file that is not always used");
    public static readonly Guard Harmless = new("where being undefined is no error");
    public static readonly Guard Unused = new("in a value that may never be used");

    public static Guard Of(JinjaScan scan, Condition condition)
    {
        if (condition.Test is not { } test)
        {
            return condition == Condition.HandedOn ? Harmless : new Guard("in a loop or a macro that may not run");
        }

        var text =
            condition.Holds ? scan.Spelling(test)
            : test is TestExpr { Name: "defined" } check ? $"{scan.Spelling(check.Input)} is not defined"
            : test is NameExpr or FilterExpr or AccessExpr ? $"not {scan.Spelling(test)}"
            : $"not ({scan.Spelling(test)})";
        return new Guard("under a condition", text, Proofs.PathsDefinedIf(test, condition.Holds));
    }
}
