using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Defaults;

/// <summary>What the spec changes in, or adds to, one variable of the defaults.</summary>
internal sealed class VariableChange(SyncContext context, string name)
{
    private readonly YamlEntry? written = context.Defaults.Find(name)?.Entry;
    private readonly List<Part> parts = [];

    /// <summary>The value that stands at the variable, or at keys below it.</summary>
    public YamlNode? Current(IReadOnlyList<string> keys) => EntryAt(keys)?.Value;

    public Location LocationOf(IReadOnlyList<string> keys) => EntryAt(keys)!.Key.Location;

    /// <summary>False if the role has the variable from <c>vars/</c> or perhaps from a vault, or if no mapping stands on the way to the keys.</summary>
    public bool HasRoomFor(IReadOnlyList<string> keys) =>
        (written is not null || (!context.Defaults.HasVault && context.Role.Vars.Find(name) is null))
        && Enumerable.Range(1, keys.Count - 1).All(length => Current([.. keys.Take(length)]) is null or YamlMapping);

    public bool TryReplace(DefaultSite site, YamlNode current)
    {
        if (!context.WritesDefaults || Secrets.HoldsVault(current) || Secrets.HoldsVault(site.Value))
        {
            return false;
        }

        parts.Add(new Part(site, LiveJinja.Restore(site, current, context), []));
        return true;
    }

    /// <summary>Adds a value, on which <paramref name="sites"/> then agree, unless that changes what the role does.</summary>
    public void Add(DefaultSite winner, List<DefaultSite> sites) =>
        parts.Add(new Part(winner, LiveJinja.Restore(winner, null, context), sites));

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

        foreach (var part in parts)
        {
            part.Sites.FindAll(site => YamlValues.Equal(site.Value, part.Value)).ForEach(site => site.Agree(part.Value));
        }
    }

    private bool IsRefused(Part part, string? risk)
    {
        if (risk is not null)
        {
            context.Report(
                Codes.DefaultNotAdded,
                part.Site.Location,
                $"The default of '{part.Site.Option.Name}' is not added to the defaults file, since {risk}. Add it there yourself if you mean that, or remove it here."
            );
        }

        return risk is not null;
    }

    private YamlEntry? EntryAt(IReadOnlyList<string> keys) =>
        keys.Skip(1).Aggregate(written, (entry, key) => (entry?.Value as YamlMapping)?.Find(key));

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

    // A generated description may say when the input is needed, which stops being true with a default.
    private string? CommentFor(ListedOption option) =>
        (
            option.Description
            ?? context.OptionsNamed(option.Name).Select(namesake => namesake.Description).FirstOrDefault(text => text is not null)
        )
            is { } description
            ? DefaultsComments.TextOf(description)
        : context.Analysis.Variables.GetValueOrDefault(option.Name)?.Description is { Length: > 0 } text ? text
        : null;

    private sealed record Part(DefaultSite Site, YamlNode Value, List<DefaultSite> Sites)
    {
        public bool IsNew => Sites.Count > 0;
    }
}
