using System.Text.RegularExpressions;
using AnsibleDoc.Docs.Jinja;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Docs.Peers;

/// <summary>aar-doc's templates. Their names are <see cref="BorrowedNames"/>, and the role is only its name.</summary>
internal static partial class AarDocDialect
{
    public static Dialect Of(Role role, Func<PyDict> names) =>
        new(() => names().Update([("role", NameOf(role))]))
        {
            TrimsBlocks = false,
            LstripsBlocks = false,
            KeepsFinalNewline = true,
            Folders = [role.Directory],
            Filters = name => name == "ansible_doc_markup" ? new("", call => ToMarkdown(Py.Text(call.Value))) : null,
            Sections = name => name == "markdown.j2" ? ["role"] : null,
        };

    private static string NameOf(Role role)
    {
        var name = Path.GetFileNameWithoutExtension(role.Directory);
        return role.Project.Collection is { } collection ? $"{collection.FullName}.{name}" : name;
    }

    // It converts the markup and escapes nothing, so that descriptions may hold Markdown too.
    private static string ToMarkdown(string text) =>
        Patterns.Replace(
            MarkupCall(),
            text,
            match =>
                (match.Groups["kind"].Value, match.Groups["text"].Value, match.Groups["target"].Value) switch
                {
                    ("I", var words, _) => $"*{words}*",
                    ("B", var words, _) => $"**{words}**",
                    ("U", var address, _) => $"[{address}]",
                    ("L", var words, var address) => $"[{words}]({address})",
                    ("R", var words, var anchor) => $"[{words}](#{anchor})",
                    ("", _, _) => "\n\n---\n",
                    (_, var code, _) => $"`{code}`",
                }
        );

    [GeneratedRegex(
        @"\b((?<kind>[IBCMU])\((?<text>[^)]+)\)|(?<kind>[OV])\((?<text>(?>\\.|[^\\)])+)\)|(?<kind>[LR])\((?<text>[^)]+), *(?<target>[^)]+)\)|HORIZONTALLINE\b)",
        RegexOptions.None,
        Patterns.PatienceInMilliseconds
    )]
    private static partial Regex MarkupCall();
}
