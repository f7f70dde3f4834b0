using AnsibleDoc.Analysis;
using AnsibleDoc.Analysis.Descriptions;
using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>An entry point as pages show it. The spec's own words come first, and the analysis fills the gaps.</summary>
internal sealed class EntryPointModel : IView<EntryPointModel>
{
    private readonly RoleModel role;
    private readonly SpecEntryPoint spec;
    private readonly List<ConditionText> conditions;
    private readonly List<OptionModel> locals;
    private string? playbook;

    public EntryPointModel(
        RoleModel role,
        string name,
        SpecEntryPoint? listed,
        EntryPoint? found,
        VariableReader variables,
        OutputReader outputs,
        Authorship authorship
    )
    {
        (this.role, Name, spec, HasTasks) = (role, name, listed ?? SpecEntryPoint.Of(name, YamlMapping.Empty), found?.TaskFile is not null);
        Anchor = role.Anchors.Add(name == "main" ? "variables" : $"{name}-variables");
        var isPlaceholder = found?.Description == RoleWords.Placeholder(role.Name, name);
        bool IsHidden(string key) => isPlaceholder && (spec.Field(key) is null || authorship.Wrote(spec, key));

        ShortDescription = IsHidden(SpecKeys.ShortDescription) ? null : RichText.Of(spec.ShortDescription ?? found?.ShortDescription, name);
        Description =
            IsHidden(SpecKeys.Description) ? null
            : spec.Description.Count > 0 ? RichText.Of(spec.Description, name)
            : spec.ShortDescription is null ? RichText.Of(found?.Description, name)
            : null;
        Authors = spec.Texts("author") is [_, ..] authors ? authors : found?.Authors ?? [];
        IsWithheld = listed is null && found?.UnsafeToCreate is not null;
        conditions = ConditionText.Of(spec, name, []);
        Options = variables.Inputs(name, listed, found, conditions);
        Outputs = outputs.Outputs(spec, found);
        locals = outputs.Locals(spec);
    }

    public static MemberTable<EntryPointModel> Members { get; } =
        new()
        {
            ["name"] = entry => entry.Name,
            ["anchor"] = entry => entry.Anchor,
            ["short_description"] = entry => entry.ShortDescription,
            ["description"] = entry => entry.Description,
            ["introduction"] = entry => RichText.WithoutRepeats([entry.ShortDescription, entry.Description], entry.role.Introduction),
            ["authors"] = entry => entry.Authors.Select(author => RichText.Of(author)),
            ["version_added"] = entry => entry.spec.VersionAdded,
            ["deprecated"] = entry => OptionReader.DeprecationOf(entry.spec),
            ["options"] = entry => entry.Options,
            ["defaults_files"] = entry => entry.role.Primary == entry ? entry.role.DefaultsFiles : [],
            ["is_withheld"] = entry => entry.IsWithheld,
            ["has_unlisted"] = entry => entry.Options.Any(option => option.IsUnlisted),
            ["groups"] = entry => entry.role.Outline.Group(entry.Options),
            ["conditions"] = entry => entry.conditions.Select(condition => condition.Text),
            ["outputs"] = entry => entry.Outputs,
            ["locals"] = entry => entry.locals,
            ["notes"] = entry => entry.Texts("notes").Concat(entry.Attributes()),
            ["see_also"] = entry => entry.SeeAlso(),
            ["playbook"] = entry => entry.Playbook,
            ["needs_example"] = entry => entry.NeedsExample,
        };

    public string Name { get; }

    public string Anchor { get; }

    /// <summary>Whether the build keeps it out of the spec, since validating it would change a run.</summary>
    public bool IsWithheld { get; }

    public bool HasTasks { get; }

    public RichText? ShortDescription { get; }

    public RichText? Description { get; }

    public IReadOnlyList<string> Authors { get; }

    public IReadOnlyList<OptionModel> Options { get; }

    public IReadOnlyList<OptionModel> Outputs { get; }

    /// <summary>A key of the spec that holds one text or several.</summary>
    public IEnumerable<RichText> Texts(string key) =>
        (spec.Body[key]?.AsList ?? []).Select(item => RichText.Of(item.AsText, Name)).OfType<RichText>();

    public IEnumerable<ExampleModel> Examples => ExampleModel.InSpec(spec.Body);

    private string Playbook => playbook ??= ExamplePlaybook.Write(role.FullName, Name, spec, Options);

    private bool NeedsExample => role.Primary == this || Playbook.Contains("\n      vars:", StringComparison.Ordinal);

    private IEnumerable<RichText> Attributes() =>
        from attribute in (spec.Body["attributes"] as YamlMapping)?.Entries ?? []
        let details = ValueText.Texts(attribute.Value["description"]).Concat(ValueText.Texts(attribute.Value["details"]))
        select new RichText(
            $"C({attribute.Name}) support: {attribute.Value["support"]?.AsText}. {string.Join(' ', details)}".TrimEnd(),
            Name
        );

    private IEnumerable<RichText> SeeAlso()
    {
        foreach (var item in spec.Body["seealso"]?.AsList ?? [])
        {
            var subject =
                item["module"]?.AsText is { } module ? new MarkupPart(MarkupKind.Module, module) { Target = "module" }
                : item["plugin"]?.AsText is { } plugin
                    ? new MarkupPart(MarkupKind.Plugin, plugin) { Target = item["plugin_type"]?.AsText ?? "module" }
                : item["link"]?.AsText is { } link ? new MarkupPart(MarkupKind.Link, item["name"]?.AsText ?? link) { Target = link }
                : item["ref"]?.AsText is { } label ? new MarkupPart(MarkupKind.Reference, label) { Target = label }
                : null;
            var description = string.Join(' ', ValueText.Texts(item["description"]));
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
