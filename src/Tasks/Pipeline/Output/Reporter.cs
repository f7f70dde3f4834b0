using System.Globalization;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Pipeline.Work;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>Tells the log how a command ended.</summary>
internal static class Reporter
{
    private const int MessagesShown = 10;

    public static BuildReport Report(BuildContext context, Outcome outcome)
    {
        var log = context.Log;
        outcome = context.Request.Command == Command.Check ? outcome.Checked() : outcome;
        var (entryPoints, variables, upToDate) = (0, 0, 0);
        foreach (var role in outcome.Roles)
        {
            (entryPoints, variables, upToDate) = (
                entryPoints + role.EntryPoints,
                variables + role.Variables,
                upToDate + (role.IsUpToDate ? 1 : 0)
            );
            context.Say(Detail.Role, () => Describe(role));
        }

        ShowDiagnostics(log, outcome.Diagnostics);
        if (outcome.HasSummary)
        {
            if (context.Request.Command is Command.Build or Command.Check or Command.Preview)
            {
                ShowWithheld(log, outcome.Roles.Aggregate(Withheld.Nothing, (sum, role) => sum.Plus(role.Withheld)));
                ShowUndescribed(log, outcome.Roles.Sum(role => role.Undescribed));
            }

            var found = $"{Count(outcome.Roles.Count, "role")}, {Count(entryPoints, "entry point")}, {Count(variables, "variable")}";
            var (written, fresh) = (
                $"{Count(outcome.Files.Count(file => file.IsWritten), "file")} written",
                $"{Count(upToDate, "role")} up to date"
            );
            log.Text(
                Detail.Summary,
                context.Request.Command switch
                {
                    Command.Validate => $"{found} validated",
                    Command.Check or Command.Preview => $"{found}; {Count(outcome.StaleFiles, "file")} would change, {fresh}",
                    Command.ImportSpec or Command.Interview => $"{found}; {written}",
                    _ => $"{found}; {written}, {fresh}",
                }
            );
        }

        return new BuildReport(!outcome.Diagnostics.Any(diagnostic => diagnostic.IsError), outcome.Files)
        {
            Roles = outcome.Roles.Count,
            EntryPoints = entryPoints,
            Variables = variables,
            RolesUpToDate = upToDate,
        };
    }

    public static string Count(int count, string noun) => $"{count.ToString(CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    private static string Describe(RoleCounts role) =>
        $"{role.Name}: {Count(role.EntryPoints, "entry point")}, {Count(role.Variables, "variable")}{(role.IsUpToDate ? ", up to date" : "")}";

    private static void ShowWithheld(IBuildLog log, Withheld withheld)
    {
        if (withheld != Withheld.Nothing)
        {
            string?[] parts =
            [
                withheld.EntryPoints == 0 ? null : Count(withheld.EntryPoints, "entry point"),
                withheld.Options == 0 ? null : Count(withheld.Options, "option"),
                withheld.Requirements == 0 ? null : $"'required' on {Count(withheld.Requirements, "option")}",
            ];
            log.Text(
                Detail.Summary,
                $"Left out of the specs, so that no run changes: {string.Join(", ", parts.OfType<string>())}. -t:Explain gives each reason."
            );
        }
    }

    private static void ShowUndescribed(IBuildLog log, int inputs)
    {
        if (inputs > 0)
        {
            log.Text(
                Detail.Summary,
                $"{Count(inputs, "input")} {(inputs == 1 ? "has" : "have")} no description from an author. Write a comment above the default, or a description in the spec."
            );
        }
    }

    // Hundreds of messages would bury the warnings. The stale files of a preview are its result, so they all show.
    private static void ShowDiagnostics(IBuildLog log, IReadOnlyList<Diagnostic> diagnostics)
    {
        var messages = 0;
        foreach (var diagnostic in diagnostics)
        {
            var isCounted = diagnostic.Severity == Severity.Message && diagnostic.Code != Codes.StaleFile.Id;
            log.Report(diagnostic, isCounted && ++messages > MessagesShown ? Detail.Role : Detail.Summary);
        }

        if (messages > MessagesShown && log.Detail == Detail.Summary)
        {
            log.Text(Detail.Summary, $"{Count(messages - MessagesShown, "more message")}; -v:n shows them all");
        }
    }
}
