using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs;

/// <summary>
/// Recognises the lines that hold one of a role's secrets. It goes by the longest word of each line of a secret, which no quoting or
/// escaping changes.
/// </summary>
internal sealed class SecretWords
{
    private readonly HashSet<string> words = [];

    public void Add(Role role, ArgumentSpec spec)
    {
        var secrets = Secrets.OfRole(role, spec);
        var roots = role.Defaults.Documents.Concat(role.Vars.Documents).Select(document => document.Root).OfType<YamlNode>().ToList();
        roots.ForEach(secrets.AddFile);
        foreach (var scalar in roots.Append(spec.Document?.Root).SelectMany(root => root?.Scalars() ?? []))
        {
            if (secrets.Mask(scalar) != scalar)
            {
                var lines = $"{scalar.Text}\n{scalar.Source?.Text[scalar.Start..scalar.End]}".Split('\n', '\r');
                words.UnionWith(lines.Select(line => WordsOf(line).MaxBy(word => word.Length)).OfType<string>());
            }
        }
    }

    public bool AreIn(string line) => words.Count > 0 && WordsOf(line).Any(words.Contains);

    private static string[] WordsOf(string line) =>
        string.Concat(line.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
