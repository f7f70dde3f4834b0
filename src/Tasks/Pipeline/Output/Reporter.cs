using System.Globalization;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline;

/// <summary>Tells the log how a command ended.</summary>
internal static class Reporter
{
    public static BuildReport Report(BuildContext context, Outcome outcome)
    {
        var log = context.Log;
        var (entryPoints, variables, upToDate) = (0, 0, 0);
        foreach (var role in outcome.Roles)
        {
            (entryPoints, variables, upToDate) = (entryPoints + role.EntryPoints, variables + role.Variables, upToDate + (role.IsUpToDate ? 1 : 0));
            context.Say(Detail.Role, () => $"{role.Name}: {Count(role.EntryPoints, "entry point")}, {Count(role.Variables, "variable")}{(role.IsUpToDate ? ", up to date" : "")}");
        }

        var succeeded = true;
        foreach (var diagnostic in outcome.Diagnostics)
        {
            log.Report(diagnostic);
            succeeded &= !diagnostic.IsError;
        }

        if (outcome.HasSummary)
        {
            var found = $"{Count(outcome.Roles.Count, "role")}, {Count(entryPoints, "entry point")}, {Count(variables, "variable")}";
            var (written, fresh) = ($"{Count(outcome.Files.Count(file => file.IsWritten), "file")} written", $"{Count(upToDate, "role")} up to date");
            log.Text(Detail.Summary, context.Request.Command switch
            {
                Command.Validate => $"{found} validated",
                Command.Check or Command.Preview => $"{found}; {Count(outcome.StaleFiles, "file")} would change, {fresh}",
                Command.ImportSpec or Command.Interview => $"{found}; {written}",
                _ => $"{found}; {written}, {fresh}",
            });
        }

        return new BuildReport(succeeded, outcome.Files) { Roles = outcome.Roles.Count, EntryPoints = entryPoints, Variables = variables, RolesUpToDate = upToDate };
    }

    public static string Count(int count, string noun) => $"{count.ToString(CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";
}
