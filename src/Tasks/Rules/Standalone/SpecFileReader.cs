using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Specs;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Schemas;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Standalone;

/// <summary>Reads a spec file in any of its formats into entry points whose inputs and outputs are all in Ansible's option format.</summary>
internal sealed class SpecFileReader(FileJob job, Playbook? playbook, SchemaFiles schemas, Findings findings)
{
    private static readonly string[] InputKeys = [SpecKeys.Options, "options_schema", "input_schema", "options_schema_file"];
    private static readonly string[] OutputKeys = [SpecKeys.Output, "output_schema", "output_schema_file"];
    private static readonly string[] SchemaKeys = [.. InputKeys[1..], .. OutputKeys[1..]];

    public static bool IsSpec(YamlNode? root) => (root?[SpecKeys.Root] ?? root?["playbook"]) is not null;

    public IReadOnlyList<SpecEntryPoint> Read(YamlDocument document)
    {
        var entries = EntriesOf(document);
        if (job.Type != "playbook")
        {
            return Check(entries, document, isValidated: _ => true);
        }

        CheckNames(entries);
        var validated = playbook?.Plays.Select(PlaySpecs.EntryNameOf).ToHashSet() ?? [];
        var plain = Check([.. entries.Select(WithoutSchemas)], document, isValidated: entry => validated.Contains(entry.Name));
        return [.. plain.Select(entry => WithSchemaOptions(entry, entries.First(written => written.Key == entry.Entry.Key)))];
    }

    /// <summary>Checks the entries, and returns those that have a body to show.</summary>
    private List<SpecEntryPoint> Check(IReadOnlyList<YamlEntry> entries, YamlDocument document, Func<SpecEntryPoint, bool> isValidated)
    {
        var spec = ArgumentSpec.Of(new YamlMapping([.. entries]), document);
        SpecChecks.Run(new CheckedSpec(spec, role: null), isValidated, findings);
        return [.. spec.EntryPoints.Where(entry => entry.Body is YamlMapping)];
    }

    private IReadOnlyList<YamlEntry> EntriesOf(YamlDocument document)
    {
        var root = document.Root as YamlMapping ?? YamlMapping.Empty;
        if (root[SpecKeys.Root] is YamlMapping { Entries.Count: > 0 } specs)
        {
            return specs.Entries;
        }

        // The extractor's format before its version 0.11 has one unnamed entry, which may hold its own name.
        if (job.Type == "playbook" && root.Find("playbook") is { Value: YamlMapping body } old)
        {
            return
            [
                new YamlEntry(
                    old.Key.Part(0, old.Name.Length, job.Name),
                    new YamlMapping([.. body.Entries.Where(entry => entry.Name != "name")])
                ),
            ];
        }

        var location = root.Find(SpecKeys.Root)?.Key.Location ?? document.Source.Locate(0, 0);
        findings.Add(
            Codes.MalformedSpecFile,
            location,
            $"This file holds no spec. Write 'argument_specs:' with '{(job.Type == "role" ? "main" : job.Name)}:' below it."
        );
        return [];
    }

    // Ansible picks an entry by the play's validate_argspec, or by the play's name when that is true.
    private void CheckNames(IReadOnlyList<YamlEntry> entries)
    {
        var plays = playbook?.Plays.SelectMany(play => new[] { play.Node["name"], play.Node["validate_argspec"] }) ?? [];
        var names = plays.Select(name => name?.AsText).Append(job.Name).ToHashSet();
        foreach (var entry in entries.Where(entry => !names.Contains(entry.Name)))
        {
            findings.Add(
                Codes.SpecNamesNoPlaybook,
                entry.Key.Location,
                $"'{entry.Name}' is not the playbook's name, nor the 'name' or 'validate_argspec' of one of its plays. Rename it to '{job.Name}'."
            );
        }
    }

    private YamlEntry WithoutSchemas(YamlEntry entry) =>
        entry.Value is YamlMapping body
            ? entry with
            {
                Value = new YamlMapping([
                    .. body.Entries.Where(key => !SchemaKeys.Contains(key.Name) && !ReportsNearMiss(key)).Select(AsOutput),
                ]),
            }
            : entry;

    // ansible-lint's schema for a play's spec calls the outputs 'return'.
    private static YamlEntry AsOutput(YamlEntry key) =>
        key.Name == "return" ? key with { Key = key.Key.Part(0, key.Name.Length, SpecKeys.Output) } : key;

    private SpecEntryPoint WithSchemaOptions(SpecEntryPoint plain, YamlEntry written)
    {
        var body = (YamlMapping)written.Value;
        PlaybookKeys.Check(body, findings);
        YamlEntry?[] converted = [FromSchema(body, InputKeys), FromSchema(body, OutputKeys)];
        return new(written with { Value = new YamlMapping([.. ((YamlMapping)plain.Body).Entries, .. converted.OfType<YamlEntry>()]) });
    }

    private bool ReportsNearMiss(YamlEntry key)
    {
        var meant = Spelling.Nearest(key.Name, SchemaKeys);
        if (meant is not null)
        {
            findings.Add(Codes.UnknownSpecKey, key.Key.Location, $"Nothing reads '{key.Name}'. Did you mean '{meant}'?");
        }

        return meant is not null;
    }

    /// <summary>The options that a schema gives for one side, under the first of <paramref name="keys"/>. Null if no schema does.</summary>
    private YamlEntry? FromSchema(YamlMapping body, string[] keys)
    {
        var given = body.Entries.Where(entry => keys.Contains(entry.Name)).ToList();
        foreach (var second in given.Skip(1))
        {
            findings.Add(
                Codes.SpecKeysExclude,
                second.Key.Location,
                $"'{second.Name}' and '{given[0].Name}' exclude each other. Keep one of them."
            );
        }

        if (given is not [var only] || only.Name == keys[0])
        {
            return null;
        }

        var faults = new List<Diagnostic>();
        var graph = schemas.Open(SchemaOf(only, faults), faults);
        faults.ForEach(findings.Add);
        return graph is null ? null : new YamlEntry(keys[0], OptionsOf(graph));
    }

    private YamlNode? SchemaOf(YamlEntry entry, List<Diagnostic> faults)
    {
        var isFile = entry.Name.EndsWith("_file", StringComparison.Ordinal);
        if (isFile ? entry.Value.AsText is null : entry.Value is not YamlMapping)
        {
            faults.Add(
                Codes.MalformedSpecFile.At(
                    entry.Key.Location,
                    $"'{entry.Name}' must be {(isFile ? "a path" : "a JSON Schema")}. Give it one, or remove it."
                )
            );
            return null;
        }

        return isFile
            ? schemas.ReadSchema(Path.GetDirectoryName(job.SpecPath)!, entry.Value.AsText!, entry.Value.Location, faults)
            : entry.Value;
    }

    private YamlMapping OptionsOf(SchemaGraph graph)
    {
        var converter = new SchemaOptions(graph);
        if (converter.RootType() is not ("dict" or "") and var type)
        {
            var location = (graph.Root["type"] ?? graph.Root).Location;
            findings.Add(
                Codes.BadSchema,
                location,
                $"This schema describes a {type}, and a playbook's variables are named. Write 'type: object', with a property for each."
            );
        }

        var options = converter.OfRoot();
        if (converter.IsPastLimit)
        {
            findings.Add(
                Codes.LimitExceeded,
                graph.Root.Location,
                $"This schema unfolds past the limit of {Limits.SchemaParts} properties. Simplify it."
            );
        }

        return options;
    }
}
