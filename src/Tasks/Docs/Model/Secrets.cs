using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>The values that no page may show: vaults, and whatever is given to a <c>no_log</c> option, at any depth and through any alias.</summary>
internal sealed class Secrets
{
    public static readonly YamlScalar Hidden = YamlScalar.Of("(hidden)");
    public static readonly YamlScalar Encrypted = YamlScalar.Of("(encrypted)");

    private readonly HashSet<YamlNode> hidden = [];
    private readonly Dictionary<string, List<SpecOption>> guarded = [];

    /// <summary>The secrets of any file in the spec's format, whatever stands above its options.</summary>
    public static Secrets OfSpecFile(YamlNode? root)
    {
        var secrets = new Secrets();
        secrets.AddFile(root);
        return secrets;
    }

    public static Secrets OfRole(Role role, ArgumentSpec spec)
    {
        var secrets = OfSpecFile(spec.Document?.Root);
        for (var names = new Queue<string>(secrets.guarded.Keys); names.TryDequeue(out var name); )
        {
            foreach (var value in new[] { role.Defaults.Find(name)?.Value, role.Vars.Find(name)?.Value })
            {
                secrets.AddVariable(name, value);

                // A default that only names another variable has its secret there.
                if (ValueText.NamedBy(value, role) is { } other && secrets.guarded.TryAdd(other.Name, secrets.guarded[name]))
                {
                    names.Enqueue(other.Name);
                }
            }
        }

        return secrets;
    }

    /// <summary>Whether any entry point marks this variable, or an option inside it, <c>no_log</c>.</summary>
    public bool Guards(string name) => guarded.ContainsKey(name);

    /// <summary>Takes note of an option, so that its default and any value later given for its name are hidden.</summary>
    public void AddOption(SpecOption option)
    {
        if (AddDefaults(option))
        {
            guarded[option.Name] = [.. guarded.GetValueOrDefault(option.Name) ?? [], option];
        }
    }

    public void AddVariable(string name, YamlNode? value)
    {
        foreach (var option in guarded.GetValueOrDefault(name) ?? [])
        {
            Hide(option, value);
        }
    }

    /// <summary>A copy with placeholders, or the value itself if it holds no secret.</summary>
    public YamlNode Mask(YamlNode value)
    {
        if (hidden.Count == 0 && !SpecValues.HoldsVault(value))
        {
            return value;
        }

        if (value is YamlScalar || hidden.Contains(value))
        {
            return value is YamlScalar { Kind: ScalarKind.Vault } ? Encrypted
                : hidden.Contains(value) ? Hidden
                : value;
        }

        var children = value is YamlMapping mapping ? [.. mapping.Entries.Select(entry => entry.Value)] : value.AsList;
        var masked = children.Select(Mask).ToList();
        return masked.SequenceEqual(children) ? value
            : value is YamlMapping original
                ? new YamlMapping([.. original.Entries.Select((entry, index) => new YamlEntry(entry.Key, masked[index]))])
            : new YamlSequence(masked);
    }

    /// <summary>The text of a file that a template includes, with placeholders spliced in if it is YAML.</summary>
    public string MaskFile(SourceText source)
    {
        var document = RoleFiles.IsDataFile(source.Path) ? YamlReader.Read(source) : null;
        if (document?.Root is not { } root)
        {
            return source.Text.Contains("$ANSIBLE_VAULT;", StringComparison.Ordinal) ? Encrypted.Text : source.Text;
        }

        AddFile(root);
        var edits = new List<TextEdit>();
        Visit(root, []);

        // An annotation may state the value too.
        edits.AddRange(
            from comment in document.Comments
            where
                comment.Text.Split([' ', ':'], 3, StringSplitOptions.RemoveEmptyEntries) is ["@var", var name, var rest]
                && Guards(name)
                && !rest.StartsWith("description", StringComparison.Ordinal)
                && !edits.Exists(edit => edit.Start <= comment.Start && comment.Start < edit.End)
            select new TextEdit(comment.Start + 1, comment.Start + 1 + comment.Text.Length, $" {Hidden.Text}")
        );
        return TextEdit.Apply(source.Text, edits);

        void Visit(YamlNode node, HashSet<YamlNode> seen)
        {
            if (!seen.Add(node))
            {
                return;
            }

            if (hidden.Contains(node) || node is YamlScalar { Kind: ScalarKind.Vault })
            {
                edits.Add(new TextEdit(node.Start, node.End, (node.Anchor is null ? "" : $"&{node.Anchor} ") + Mask(node).AsText));
                return;
            }

            foreach (
                var child in node is YamlMapping mapping ? mapping.Written.Select(entry => entry.Value)
                : node is YamlSequence ? node.AsList
                : []
            )
            {
                Visit(child, seen);
            }
        }
    }

    /// <summary>Takes note of every option that a file declares, and of every value that it gives to a guarded name.</summary>
    public void AddFile(YamlNode? node)
    {
        foreach (var entry in (node as YamlMapping)?.Written ?? [])
        {
            AddVariable(entry.Name, entry.Value);
            if (entry is { Name: "options" or "output" or "local", Value: YamlMapping options })
            {
                options.Entries.Select(option => new SpecOption(option)).ToList().ForEach(AddOption);
            }
            else
            {
                AddFile(entry.Value);
            }
        }

        foreach (var item in (node as YamlSequence)?.Items ?? [])
        {
            AddFile(item);
        }
    }

    private bool AddDefaults(SpecOption option)
    {
        var guards = option.IsNoLog;
        foreach (var child in OptionReader.ChildrenOf(option))
        {
            guards |= AddDefaults(child);
            HideAll(option.IsNoLog ? child.Default : null);
        }

        Hide(option, guards ? option.Default : null);
        return guards;
    }

    private void Hide(SpecOption option, YamlNode? value)
    {
        if (option.IsNoLog)
        {
            HideAll(value);
            return;
        }

        foreach (var child in value is null ? [] : OptionReader.ChildrenOf(option))
        {
            var names = child.Texts("aliases").Append(child.Name).ToList();
            foreach (
                var entry in value!
                    .AsList.OfType<YamlMapping>()
                    .SelectMany(item => item.Entries)
                    .Where(entry => child.Name == FreeKeys.KeyName || names.Contains(entry.Name))
            )
            {
                Hide(child, entry.Value);
            }

            // A dict may also be given as k=v text.
            value
                .AsList.Where(item => item.AsText?.Contains($"{child.Name}=", StringComparison.Ordinal) == true && child.IsNoLog)
                .ToList()
                .ForEach(HideAll);
        }
    }

    // An empty value gives nothing away, and tells the reader that one is needed. Scalars are noted too, since an alias may name one alone.
    private void HideAll(YamlNode? value)
    {
        if (
            value
            is not (
                null
                or YamlScalar { Kind: ScalarKind.Null }
                or YamlScalar { Kind: ScalarKind.String, Text: "" }
                or YamlSequence { Items.Count: 0 }
                or YamlMapping { Entries.Count: 0 }
            )
        )
        {
            hidden.Add(value);
            hidden.UnionWith(value.Scalars().Where(scalar => scalar.Source is not null));
        }
    }
}
