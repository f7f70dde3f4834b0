using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>What the spec changes in, or adds to, one variable of the defaults.</summary>
internal sealed class VariableChange(SyncContext context, string name, DefaultFindings findings)
{
    private readonly YamlEntry? written = context.Defaults.Find(name)?.Entry;
    private readonly List<Part> parts = [];
    private readonly List<DefaultSite> refused = [];

    /// <summary>The entry that stands at the variable, or at keys below it.</summary>
    public YamlEntry? EntryAt(IReadOnlyList<string> keys) =>
        keys.Skip(1).Aggregate(written, (entry, key) => (entry?.Value as YamlMapping)?.Find(key));

    /// <summary>False if the role has the variable from <c>vars/</c> or perhaps from a vault, or if no mapping stands on the way to the keys.</summary>
    public bool HasRoomFor(IReadOnlyList<string> keys) =>
        (written is not null || (!context.Defaults.HasVault && context.Role.Vars.Find(name) is null))
        && Enumerable.Range(1, keys.Count - 1).All(length => EntryAt([.. keys.Take(length)])?.Value is null or YamlMapping);

    /// <summary>Plans to replace a value with the spec's, and returns it as it will be written; null if it is left as it is.</summary>
    public YamlNode? Replace(DefaultSite site, YamlEntry current)
    {
        if (!context.WritesDefaults || Secrets.HoldsVault(current.Value) || Secrets.HoldsVault(site.Value))
        {
            return null;
        }

        var part = new Part(site, Translation.Of(site, current.Value), []);
        if (IsRefused(part, LiveJinja.Risk(part.Value, current.Value, name, context)))
        {
            return null;
        }

        parts.Add(part);
        findings.Changed(site, current, part.Value);
        return part.Value;
    }

    /// <summary>Whether the build has said why it does not write this default.</summary>
    public bool IsRefused(DefaultSite site) => refused.Contains(site);

    /// <summary>Adds a value, on which <paramref name="sites"/> then agree, unless that changes what the role does.</summary>
    public void Add(DefaultSite winner, List<DefaultSite> sites) => parts.Add(new Part(winner, Translation.Of(winner, null), sites));

    public void Plan()
    {
        parts.RemoveAll(part => part.IsNew && IsRefused(part, AdditionRisks.OfValue(context, part.Site, part.Value)));
        if (
            parts.Exists(part => part.IsNew)
            && AdditionRisks.OfVariable(context, name, parts[0].Site.Trail[0].Name, Build().Value) is { } risk
        )
        {
            parts.RemoveAll(part => part.IsNew && IsRefused(part, risk));
        }

        if (parts.Count == 0)
        {
            return;
        }

        var entry = Build();
        context.Defaults.Set(entry);
        if (written is null && entry.Comment is { } comment)
        {
            CommentStamp.Record(context.Lock.Comment(name), CommentWriter.Lines(comment, 0, YamlStyle.Default));
        }

        foreach (var part in parts.Where(part => part.IsNew))
        {
            part.Sites.FindAll(site => YamlValues.Equal(site.Value, part.Site.Value)).ForEach(site => site.Agree(part.Value));
            findings.Added(part.Site, part.Value);
        }
    }

    private bool IsRefused(Part part, string? risk)
    {
        if (risk is not null)
        {
            refused.Add(part.Site);
            findings.Refused(part.Site, risk, part.IsNew);
        }

        return risk is not null;
    }

    private YamlEntry Build()
    {
        var root = new MappingDraft(written is null ? null : new YamlMapping([written]));
        foreach (var (site, value, _) in parts)
        {
            var parent = root;
            for (var depth = 0; depth < site.Keys.Count - 1; depth++)
            {
                parent = parent.Child(site.Keys[depth], comment: CommentFor(site.Trail[depth]));
            }

            parent.Set(site.Keys[^1], value, CommentFor(site.Option));
        }

        return root.ToNode().Entries[0];
    }

    // Only the spec's hand-written words become a comment: any other would then pass for the author's, and stop following its source.
    private string? CommentFor(ListedOption option) =>
        context.OptionsNamed(option.Name).Prepend(option).Select(namesake => namesake.Description).FirstOrDefault(text => text is not null)
            is { } description
            ? DefaultsComments.TextOf(description)
            : null;

    private sealed record Part(DefaultSite Site, YamlNode Value, List<DefaultSite> Sites)
    {
        public bool IsNew => Sites.Count > 0;
    }
}
