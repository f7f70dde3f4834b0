using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>An entry point as pages show it. The spec's own words come first, and the analysis fills the gaps.</summary>
internal sealed class EntryPointModel
{
    private readonly YamlNode body;
    private readonly List<ConditionText> conditions;
    private readonly List<OptionModel> locals;

    public EntryPointModel(string name, SpecEntryPoint? listed, EntryPoint? found, VariableReader variables, Anchors anchors)
    {
        (Name, body, HasTasks) = (name, listed?.Body ?? YamlMapping.Empty, found?.TaskFile is not null);
        Anchor = anchors.Add(name == "main" ? "variables" : $"{name}-variables");
        ShortDescription = RichText.Of(listed?.ShortDescription ?? found?.ShortDescription, name);
        Description =
            listed is { Description.Count: > 0 } ? RichText.Of(listed.Description, name)
            : listed?.ShortDescription is null ? RichText.Of(found?.Description, name)
            : null;
        Authors = listed?.Texts("author") is [_, ..] authors ? authors : found?.Authors ?? [];
        conditions = ConditionText.Of(body, name, []);
        Options = variables.Inputs(name, listed, found, conditions);
        Outputs = variables.Outputs(name, listed, found);
        locals = variables.Locals(name, listed);
    }

    public string Name { get; }

    public string Anchor { get; }

    public bool HasTasks { get; }

    public RichText? ShortDescription { get; }

    public RichText? Description { get; }

    public IReadOnlyList<string> Authors { get; }

    public IReadOnlyList<OptionModel> Options { get; }

    public IReadOnlyList<OptionModel> Outputs { get; }

    /// <summary>A key of the spec that holds one text or several.</summary>
    public IEnumerable<RichText> Texts(string key) =>
        (body[key]?.AsList ?? []).Select(item => RichText.Of(item.AsText, Name)).OfType<RichText>();

    /// <summary>Ansible's one string of examples, or the extended format's list.</summary>
    public IEnumerable<TemplateMap> Examples() => ExamplesOf(body);

    public static IEnumerable<TemplateMap> ExamplesOf(YamlNode body) =>
        from example in body["examples"]?.AsList ?? []
        let code = (example.AsText ?? (example["code"] ?? example["command"])?.AsText)?.Trim('\n').TrimEnd()
        where !string.IsNullOrEmpty(code)
        select RoleModel.Example(
            example["short_description"]?.AsText,
            string.Join("\n\n", example["description"]?.AsList.Select(line => line.AsText) ?? []),
            code
        );

    /// <summary><paramref name="shown"/> is the text that the page has above, which is not repeated.</summary>
    public TemplateMap ToMap(string role, DefaultsOutline outline, IReadOnlyList<RichText> shown, bool isPrimary)
    {
        var playbook = ExamplePlaybook.Write(role, Name, body, Options);
        return new TemplateMap
        {
            ["name"] = Name,
            ["anchor"] = Anchor,
            ["short_description"] = ShortDescription,
            ["description"] = Description,
            ["introduction"] = RoleModel.WithoutRepeats([ShortDescription, Description], shown),
            ["authors"] = Authors.Select(author => RichText.Of(author)),
            ["version_added"] = body["version_added"]?.AsText,
            ["deprecated"] = OptionReader.DeprecationOf(body),
            ["options"] = Options,
            ["groups"] = outline.Group(Options),
            ["conditions"] = conditions.Select(condition => condition.Text),
            ["outputs"] = Outputs,
            ["locals"] = locals,
            ["notes"] = Texts("notes").Concat(Attributes()),
            ["see_also"] = SeeAlso(),
            ["playbook"] = playbook,
            ["needs_example"] = isPrimary || playbook.Contains("\n      vars:", StringComparison.Ordinal),
        };
    }

    private IEnumerable<RichText> Attributes() =>
        from attribute in (body["attributes"] as YamlMapping)?.Entries ?? []
        let details = ConditionText
            .NamesIn(attribute.Value["description"] ?? YamlScalar.Null)
            .Concat(ConditionText.NamesIn(attribute.Value["details"] ?? YamlScalar.Null))
        select new RichText(
            $"C({attribute.Name}) support: {attribute.Value["support"]?.AsText}. {string.Join(' ', details)}".TrimEnd(),
            Name
        );

    private IEnumerable<RichText> SeeAlso()
    {
        foreach (var item in body["seealso"]?.AsList ?? [])
        {
            var subject =
                item["module"]?.AsText is { } module ? new MarkupPart(MarkupKind.Module, module) { Target = "module" }
                : item["plugin"]?.AsText is { } plugin
                    ? new MarkupPart(MarkupKind.Plugin, plugin) { Target = item["plugin_type"]?.AsText ?? "module" }
                : item["link"]?.AsText is { } link ? new MarkupPart(MarkupKind.Link, item["name"]?.AsText ?? link) { Target = link }
                : item["ref"]?.AsText is { } label ? new MarkupPart(MarkupKind.Reference, label) { Target = label }
                : null;
            var description = string.Join(' ', ConditionText.NamesIn(item["description"] ?? YamlScalar.Null));
            if (subject is not null)
            {
                yield return RichText.FromParts(
                    [subject, .. new InlineReader().Read(description.Length == 0 ? "" : $": {description}")],
                    Name
                );
            }
        }
    }
}
