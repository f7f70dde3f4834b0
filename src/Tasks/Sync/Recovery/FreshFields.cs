using AnsibleDoc.Analysis;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.Merge;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Recovery;

/// <summary>What a first build would write now, whatever the spec holds.</summary>
internal sealed class FreshFields(AnalyzedRole analysis, string specPath, DefaultsFiles defaults, Secrets secrets)
{
    private readonly Dictionary<string, Dictionary<string, Input>> inputs = [];

    private SyncContext Blank => field ??= new SyncContext(analysis, SpecFile.New(specPath), new SpecLock(null), defaults, secrets, []);

    /// <summary>An entry point's own fields; null if the role has no such entry point.</summary>
    public YamlMapping? OfEntryPoint(string name)
    {
        if (Find(name) is not { IsInferred: true } entryPoint)
        {
            return null;
        }

        var body = new MappingDraft(null);
        EntryPointFields.Follow(body, new LockItem(""), entryPoint, Blank.Spec.IsJson);
        return body.ToNode();
    }

    /// <summary>Null if the entry point has no such input.</summary>
    public YamlMapping? OfOption(string entryPoint, string name)
    {
        if (!inputs.TryGetValue(entryPoint, out var byName))
        {
            inputs[entryPoint] = byName = (Find(entryPoint)?.Inputs ?? []).ToDictionary(input => input.Name);
        }

        if (!byName.TryGetValue(name, out var found))
        {
            return null;
        }

        var body = new MappingDraft(null);
        new OptionFields(Blank).Follow(body, new LockItem(""), found, written: null);
        return body.ToNode();
    }

    private EntryPoint? Find(string name) => analysis.EntryPoints.FirstOrDefault(entryPoint => entryPoint.Name == name);
}
