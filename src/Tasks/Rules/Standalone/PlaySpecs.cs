using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Standalone;

/// <summary>A play with <c>validate_argspec</c> does not start unless Ansible finds its entry, with <c>options</c>, in a file beside the playbook.</summary>
internal static class PlaySpecs
{
    private const string Keyword = "validate_argspec";
    private static readonly string[] Suffixes = [".meta.yml", ".meta.yaml", ".meta.json", ".meta"];

    /// <summary>The entry that Ansible validates a play against; null if it validates none, or a template names it.</summary>
    public static string? EntryNameOf(Play play) =>
        play.Node[Keyword] switch
        {
            YamlScalar { IsTemplate: false, AsText: { Length: > 0 } text } flag => AnsibleTypes.Convert(flag, OptionType.Bool).Value switch
            {
                YamlScalar { BoolValue: true } => play.Node["name"] is YamlScalar { IsTemplate: true }
                    ? null
                    : play.Node["name"]?.AsText ?? "",
                YamlScalar => null,
                _ => text,
            },
            _ => null,
        };

    public static void Check(Playbook playbook, FileReader reader, Findings findings)
    {
        foreach (var play in playbook.Plays)
        {
            if (EntryNameOf(play) is { } name && Problem(playbook.Document.Source.Path, name, reader) is { } problem)
            {
                findings.Add(Codes.PlaySpecMissing, play.Node.Find(Keyword)!.Key.Location, $"Ansible refuses this play: {problem}");
            }
        }
    }

    private static string? Problem(string playbookPath, string name, FileReader reader)
    {
        if (name.Length == 0)
        {
            return $"'{Keyword}: true' picks the spec by the play's name, and it has none. Name the play, or write the entry's name here.";
        }

        var stem = Path.ChangeExtension(playbookPath, null);
        if (Suffixes.Select(suffix => stem + suffix).FirstOrDefault(reader.Exists) is not { } path)
        {
            return $"there is no {Path.GetFileName(stem)}{Suffixes[0]} beside the playbook, and a meta folder is not searched. Add it, with an entry '{name}'.";
        }

        // A file that cannot be read has its own finding.
        if (reader.Read(path, []) is not { } source || YamlReader.Read(source) is not { IsBroken: false, IsVault: false } document)
        {
            return null;
        }

        var spec = new ArgumentSpec(document);
        return spec.Find(name) switch
        {
            null =>
                $"{Path.GetFileName(path)} has no entry '{name}'.{Spelling.DidYouMean(name, spec.EntryPoints.Select(entry => entry.Name))} Add it, or write the entry's name here.",
            { Options.IsMapping: false } =>
                $"the entry '{name}' in {Path.GetFileName(path)} has no 'options', and a JSON Schema does not stand in for them. Add them, or 'options: {{}}'.",
            _ => null,
        };
    }
}
