using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Docs.Model;

/// <summary>The names that templates written for aar-doc and ansible-doc-template-extractor expect, each made only if it is read.</summary>
internal static class BorrowedNames
{
    public static void AddTo(TemplateMap names, Role role, ArgumentSpec spec, Secrets secrets)
    {
        var file = new Lazy<YamlNode>(() => secrets.Mask(spec.Document?.Root ?? YamlMapping.Empty));
        var entryPoints = new Lazy<YamlMapping>(() =>
            Map(file.Value["argument_specs"], entry => WithDisplayNames(entry.Value, [entry.Name]))
        );
        names["name"] = role.Name;
        names["metadata"] = TemplateMap.Later(() => Masked(role.Meta?.Root, secrets));
        names["galaxy_collection"] = TemplateMap.Later(() => secrets.Mask(role.Project.Collection?.Metadata ?? YamlMapping.Empty));
        names["spec_file_name"] = spec.Document is { } document ? Paths.Relative(role.Project.Root, document.Source.Path) : null;
        names["spec_file_dict"] = TemplateMap.Later(() => file.Value);
        names["argument_specs"] = TemplateMap.Later(() => entryPoints.Value);
        names["entrypoint_options"] = TemplateMap.Later(() =>
            Map(entryPoints.Value, entry => new YamlSequence([.. Pairs(entry.Value, [entry.Name], "options")]))
        );
        names["entrypoint_choices"] = TemplateMap.Later(() =>
            Map(entryPoints.Value, entry => new YamlSequence([.. Pairs(entry.Value, [entry.Name], "choices")]))
        );
    }

    // meta/main.yml may hold the spec as it was before this build's edits, and values for dependencies.
    private static YamlNode Masked(YamlNode? meta, Secrets secrets)
    {
        secrets.AddFile(meta);
        return secrets.Mask(meta ?? YamlMapping.Empty);
    }

    private static YamlMapping Map(YamlNode? node, Func<YamlEntry, YamlNode> value) =>
        new([.. ((node as YamlMapping)?.Entries ?? []).Select(entry => new YamlEntry(entry.Key, value(entry)))]);

    private static IEnumerable<YamlNode> Pairs(YamlNode body, string[] path, string key)
    {
        var below = ((body["options"] as YamlMapping)?.Entries ?? []).SelectMany(option =>
            Pairs(option.Value, [.. path, option.Name], key)
        );
        return body[key] is { } value ? below.Prepend(new YamlSequence([new YamlSequence([.. path.Select(YamlScalar.Of)]), value])) : below;
    }

    private static YamlMapping WithDisplayNames(YamlNode body, string[] path) =>
        Map(
            body,
            entry =>
                entry.Name != "options"
                    ? entry.Value
                    : Map(entry.Value, option => Displayed(new SpecOption(option), [.. path, option.Name]))
        );

    private static YamlMapping Displayed(SpecOption option, string[] path)
    {
        var link = $"`{option.Name}` [options](#options-for-{string.Join("--", path)})";
        var type =
            option.Options.Count > 0 ? (option.Type == "list" ? $"list of dicts of {link}" : $"dict of {link}")
            : option.Type == "list" ? $"list of `{option.Elements}`"
            : option.Type;
        var value =
            option.Default is null or YamlMapping { Entries.Count: 0 } ? ""
            : option.Default is YamlMapping ? YamlWriter.Flow(option.Default, YamlStyle.Default with { IsJson = true })
            : PythonValues.Text(option.Default).Trim();
        return new YamlMapping([
            .. WithDisplayNames(option.Body, path).Entries,
            new("display_required", YamlScalar.Of(option.IsRequired ? "yes" : "no")),
            new("display_description", YamlScalar.Of(string.Join(' ', option.Description).ReplaceLineEndings(" ").Trim())),
            new("display_type", YamlScalar.Of(type)),
            new("display_default", YamlScalar.Of(value.Length == 0 ? "" : $"`{value}`")),
        ]);
    }
}
