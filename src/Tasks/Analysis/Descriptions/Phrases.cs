using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Analysis.Types;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>Plain sentences about a variable, for when no one has written any.</summary>
internal static class Phrases
{
    private const int LongestQuote = 100;

    /// <summary>Text as code in Ansible's markup. Only <c>V()</c> can hold a closing bracket.</summary>
    public static string Code(string text) =>
        text.Contains(')')
            ? $"V({text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace(")", "\\)", StringComparison.Ordinal)})"
            : $"C({text})";

    public static string FromName(string name, string rolePrefix, string type)
    {
        var words = NameHints.WordsOf(NameHints.WithoutPrefix(name, rolePrefix)).Select(Spelled).ToArray();
        var subject = rolePrefix.Trim('_').Replace('_', ' ');
        string Rest(string[] rest) => rest.Length == 0 ? subject : string.Join(' ', rest);
        return (type, words) switch
        {
            (_, []) => $"The value of {Code(name)}.",
            ("bool", [.. var rest, "enabled" or "enable"]) => $"Whether to enable {Rest(rest)}.",
            ("bool", [.. var rest, "disabled" or "disable"]) => $"Whether to disable {Rest(rest)}.",
            ("bool", [var verb, .. var rest]) when IsVerb(verb) => $"Whether to {verb} {Rest(rest)}.",
            ("bool", [.. var rest, var verb]) when IsVerb(verb) => $"Whether to {verb} {Rest(rest)}.",
            ("bool", _) => $"Turns {Rest(words)} on or off.",
            ("list", [.. var rest, "list"]) => $"The list of {Rest(rest)}.",
            ("list", _) => $"The list of {Rest(words)}.",
            ("dict", _) => $"The {Rest(words)}, as a dictionary.",
            (_, [.., "file"]) when type == "path" => $"The path of the {Rest(words)}.",
            (_, [var only]) => $"The {only} for {subject}.",
            _ => $"The {Rest(words)}.",
        };
    }

    /// <summary>When an optional input with no default is needed, or what it falls back to.</summary>
    public static string WhenNeeded(OutsideRead read)
    {
        var fallback = read.Site.Read.Demand.Fallback;
        var spelling =
            fallback is LiteralExpr { Value.Text.Length: > 0 } literal ? literal.Value.Text
            : fallback is null ? ""
            : read.Site.Source.Scan.Spelling(fallback);
        return read switch
        {
            { SurvivesAbsence: false } when read.Site.Read.Condition == Condition.HandedOn =>
                "Needed only if the template has no fallback for it.",
            { SurvivesAbsence: false, Guard.When: { Length: <= LongestQuote } when } => read.IsOneOfSeveral
                ? $"Needed in several cases, such as when {Code(when)}."
                : $"Needed when {Code(when)}.",
            { SurvivesAbsence: false } => read.Guard == Guard.Loop
                ? "Needed when the loop that reads it has items."
                : "Needed only when a task that reads it runs.",
            _ when fallback is NameExpr { Name: "omit" } => "Left out when it is not set.",
            _ when fallback is not null && spelling.Length <= LongestQuote && !spelling.Contains('\n') =>
                $"Falls back to {Code(spelling)}.",
            _ => fallback is null ? "Used only when it is set." : "Falls back to a computed value.",
        };
    }

    private static bool IsVerb(string word) =>
        word
            is "enable"
                or "disable"
                or "use"
                or "force"
                or "skip"
                or "manage"
                or "install"
                or "create"
                or "remove"
                or "allow"
                or "validate"
                or "verify"
                or "configure"
                or "update"
                or "upgrade"
                or "restart"
                or "reload"
                or "start"
                or "ignore"
                or "show"
                or "keep"
                or "purge"
                or "delete"
                or "generate"
                or "check"
                or "wait"
                or "require"
                or "include"
                or "reset"
                or "apply"
                or "deploy"
                or "download"
                or "run";

    private static string Spelled(string word) =>
        word switch
        {
            "dir" => "directory",
            "dirs" => "directories",
            "conf" or "config" or "cfg" => "configuration",
            "db" => "database",
            "pkg" => "package",
            "pkgs" => "packages",
            "opts" => "options",
            "args" => "arguments",
            "dest" => "destination",
            "src" => "source",
            "cert" => "certificate",
            "certs" => "certificates",
            "addr" => "address",
            "url"
            or "uri"
            or "id"
            or "ip"
            or "tls"
            or "ssl"
            or "ssh"
            or "http"
            or "https"
            or "api"
            or "dns"
            or "ldap"
            or "uid"
            or "gid"
            or "ca"
            or "cpu"
            or "tcp"
            or "udp"
            or "jvm"
            or "jdbc"
            or "sql"
            or "json"
            or "fqdn"
            or "pki"
            or "smtp"
            or "gpg"
            or "pid" => word.ToUpperInvariant(),
            _ => word,
        };
}
