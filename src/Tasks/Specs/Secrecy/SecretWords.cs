using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Secrecy;

/// <summary>
/// Recognises the lines that hold a secret. It goes by the first and the longest word of each line of a secret, which
/// no quoting or escaping changes.
/// </summary>
internal sealed class SecretWords
{
    // A table cuts a long value short, so only the start of a word is compared.
    private const int ComparedLength = 16;

    private readonly HashSet<string> words = [];

    public void AddSpecFile(YamlNode? root) => Add(Secrets.OfSpecFile(root), [root]);

    public bool AreIn(string line) => words.Count > 0 && WordsOf(line).Any(words.Contains);

    /// <summary>Adds every secret in some files.</summary>
    public void Add(Secrets secrets, IEnumerable<YamlNode?> roots)
    {
        foreach (var scalar in roots.SelectMany(root => root?.Scalars() ?? []).Where(secrets.IsSecret))
        {
            Add(scalar);
        }
    }

    public void Add(YamlScalar secret)
    {
        // The names in an expression are no secret, and stand on many lines.
        if (YamlScalar.HasJinjaOpener(secret.Text) && TemplateSources.Of(secret.Text) is { Variables.Count: > 0 } sources)
        {
            sources.Literals.Where(SecretLooks.CouldBeSecret).ToList().ForEach(Add);
            return;
        }

        var lines = $"{secret.Text}\n{secret.Source?.Text[secret.Start..secret.End]}".Split('\n', '\r');
        words.UnionWith(lines.Select(WordsOf).SelectMany(line => line.Take(1).Append(line.MaxBy(word => word.Length))).OfType<string>());
    }

    /// <summary>The secrets of several roles, for a file that is about all of them.</summary>
    public static SecretWords Union(IEnumerable<SecretWords?> all)
    {
        var union = new SecretWords();
        union.words.UnionWith(all.SelectMany(one => one?.words ?? []));
        return union;
    }

    // A name is one word, or the password "web" would hide every line about web_port. Markdown escapes its underscores.
    private static IEnumerable<string> WordsOf(string line) =>
        string.Concat(
                line.Replace("\\_", "_", StringComparison.Ordinal)
                    .Select(letter => char.IsLetterOrDigit(letter) || letter == '_' ? letter : ' ')
            )
            .Split(' ')
            .Select(word => word.Trim('_'))
            .Where(word => word != "")
            .Select(word => word[..Math.Min(word.Length, ComparedLength)]);
}
