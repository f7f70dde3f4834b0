using System.Text.RegularExpressions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>Finds what pages and inventories say of a role's variables: the role's own pages first, then the project's.</summary>
internal sealed partial class RoleProse(RoleFlow flow, Func<string, IReadOnlyList<Passage>> inProject, Lazy<Secrets> secrets)
{
    private readonly Role role = flow.Role;
    private ILookup<string, Passage>? own;

    /// <summary>The role's README, unless every build rewrites it. One that is all generated does not hide another.</summary>
    public static WrittenPage? ReadmeOf(Role role) =>
        Pages(role, role.Directory)
            .Where(path => Path.GetFileNameWithoutExtension(path).Equals("README", StringComparison.OrdinalIgnoreCase))
            .Select(path => Read(role, path))
            .FirstOrDefault(page => page is { IsEmpty: false });

    /// <summary>The role's own passages about a name, which cost no look at the project.</summary>
    public IEnumerable<Passage> Own(string name)
    {
        own ??= Pages(role, role.PathOf("docs"))
            .Select(path => Read(role, path))
            .Prepend(ReadmeOf(role))
            .SelectMany(page => page?.Passages ?? [])
            .ToLookup(passage => passage.Name);
        return own[name];
    }

    /// <summary>The first passage that has words, without what the page says better of the default.</summary>
    public Passage? Describing(string name) =>
        Own(name).Select(Trimmed).FirstOrDefault(passage => passage.Text.Length > 0)
        ?? InProject(name).Select(Trimmed).FirstOrDefault(passage => passage.Text.Length > 0);

    private static IEnumerable<string> Pages(Role role, string folder) =>
        role.Settings.Get(Properties.DocsMode) == "Replace"
            ? []
            : role
                .Reader.List(folder)
                .Files.Where(name => Path.GetExtension(name) is ".md" or ".rst")
                .Select(name => Path.Combine(folder, name));

    private static WrittenPage? Read(Role role, string path) =>
        role.Reader.Read(path, [], skipBinary: true) is { } text ? WrittenPage.Of(text) : null;

    // A name without the role's prefix may mean something else on another role's page.
    private IEnumerable<Passage> InProject(string name)
    {
        var passages = inProject(name).Where(passage => passage.Text.Length > 0 && !IsRewritten(passage.Path)).ToList();
        var (comments, pages) = (passages.FindAll(passage => passage.IsComment), passages.FindAll(passage => !passage.IsComment));
        var isPlain =
            name.StartsWith(flow.Prefix, StringComparison.Ordinal)
            || (name.Contains('_') && pages.DistinctBy(page => page.Text).Count() == 1);
        return pages.Where(IsAboutRole).Concat(isPlain ? pages : []).Concat(comments);
    }

    private bool IsAboutRole(Passage passage) =>
        Paths
            .Relative(role.Project.Root, passage.Path)
            .Replace('-', '_')
            .Contains(flow.Prefix.TrimEnd('_'), StringComparison.OrdinalIgnoreCase);

    // In replace mode a user's template gives pages with no markers, which must not be read back as an author's.
    private bool IsRewritten(string path) =>
        role.Settings.Get(Properties.DocsMode) == "Replace"
        && Paths.IsInside(role.Settings.GetPath(Properties.DocsDir) ?? role.Directory, path);

    private Passage Trimmed(Passage passage)
    {
        var text = passage.Text;
        if (role.Defaults.Find(passage.Name) is not null || secrets.Value.Guards(passage.Name))
        {
            // A copy of the default would go stale in the spec, and that of a secret must not reach it.
            text = Sentences.Keep(OpeningDefault().Replace(text, ""), sentence => !OnlyTheDefault().IsMatch(sentence));
        }

        if (secrets.Value.Guards(passage.Name) && role.Defaults.Find(passage.Name)?.Value.AsText is { Length: > 0 } secret)
        {
            text = Sentences.Keep(text, sentence => !Quotes(sentence, secret));
        }

        return passage with
        {
            Text = Sentences.WordCount(text) > 1 && Sentences.WordCount(FieldWords().Replace(text, "")) > 0 ? text : "",
        };
    }

    // A secret that is an everyday word, such as "root", also stands in sentences that do not give it away.
    private static bool Quotes(string sentence, string secret) =>
        sentence.Contains(Sentences.Code(secret), StringComparison.Ordinal)
        || (Sentences.Mentions(sentence, secret) && (!secret.All(char.IsAsciiLetterLower) || Sentences.HasWord(sentence, "default")));

    [GeneratedRegex(@"(?<=^(\(Optional\) )?)Default:? (C\([^)]*\)\.?|[^\s(]+\.) +(?=[A-Z])", RegexOptions.ExplicitCapture)]
    private static partial Regex OpeningDefault();

    // What the other columns of a row say.
    [GeneratedRegex(
        @"\b(bool(ean)?|str(ing)?|int(eger)?|default|optional|required)\b",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FieldWords();

    [GeneratedRegex(@"^Defaults?( is| to| set to| value)?:? +(C\([^)]*\)|[^\s(]+)\.?$", RegexOptions.ExplicitCapture)]
    private static partial Regex OnlyTheDefault();
}
