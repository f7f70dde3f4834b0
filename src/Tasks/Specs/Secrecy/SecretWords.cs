using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Secrecy;

/// <summary>
/// Recognises the lines that hold a vault or a no_log value. It goes by the first and the longest word of each line of a secret, which
/// no quoting or escaping changes.
/// </summary>
internal sealed class SecretWords
{
    // A table cuts a long value short, so only the start of a word is compared.
    private const int ComparedLength = 16;

    private readonly HashSet<string> words = [];

    public void AddSpecFile(YamlNode? root) => Add(Secrets.OfSpecFile(root), [root]);

    public bool AreIn(string line) => words.Count > 0 && WordsOf(line).Any(words.Contains);

    public void Add(Secrets secrets, IEnumerable<YamlNode?> roots)
    {
        foreach (var scalar in roots.SelectMany(root => root?.Scalars() ?? []))
        {
            if (secrets.Mask(scalar) != scalar)
            {
                var lines = $"{scalar.Text}\n{scalar.Source?.Text[scalar.Start..scalar.End]}".Split('\n', '\r');
                words.UnionWith(
                    lines.Select(WordsOf).SelectMany(line => line.Take(1).Append(line.MaxBy(word => word.Length))).OfType<string>()
                );
            }
        }
    }

    private static IEnumerable<string> WordsOf(string line) =>
        string.Concat(line.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word[..Math.Min(word.Length, ComparedLength)]);
}
