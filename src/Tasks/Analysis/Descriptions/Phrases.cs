using AnsibleDoc.Analysis.Types;
using AnsibleDoc.Projects.Prose;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>The last resort: a phrase made from a name.</summary>
internal static class Phrases
{
    public static string FromName(string name, string rolePrefix, string type)
    {
        var words = NameHints.WordsOf(NameHints.WithoutPrefix(name, rolePrefix)).Select(Spelled).ToArray();
        var subject = rolePrefix.Trim('_').Replace('_', ' ');
        string Rest(string[] rest) => rest.Length == 0 ? subject : string.Join(' ', rest);
        return (type, words) switch
        {
            (_, []) => $"The value of {Sentences.Code(name)}.",
            ("bool", _) when words.Any(IsNegation) => Negated(name, words),
            ("bool", [.. var rest, "enabled" or "enable"]) => $"Whether to enable {Rest(rest)}.",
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

    // A phrase about the verb alone would say the opposite of what true does.
    private static string Negated(string name, string[] words)
    {
        var at = Array.FindIndex(words, IsNegation);
        var after = string.Join(' ', words[(at + 1)..].Where(word => word is not ("enabled" or "enable")));
        var before = string.Join(' ', words[..at]);
        return words.Count(IsNegation) > 1 || before + after == "" ? $"The switch {Sentences.Code(name)}."
            : before == "" || after == "" ? $"When true, turns off {before}{after}."
            : $"When true, turns off {after} for {before}.";
    }

    private static bool IsNegation(string word) =>
        word is "no" or "not" or "dont" or "never" or "without" or "skip" or "disable" or "disabled" or "ignore" or "bypass" or "suppress";

    private static bool IsVerb(string word) =>
        word
            is "enable"
                or "use"
                or "force"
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
