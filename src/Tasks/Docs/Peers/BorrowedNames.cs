using AnsibleDoc.Ansible;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Jinja.Library;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Peers;

/// <summary>The names that templates written for aar-doc and ansible-doc-template-extractor expect, each made only if it is read.</summary>
internal static class BorrowedNames
{
    public static void AddTo(TemplateMap names, Role role, ArgumentSpec spec, Secrets secrets)
    {
        var file = new Lazy<YamlNode>(() => secrets.Mask(spec.Document?.Root ?? YamlMapping.Empty));
        var entryPoints = new Lazy<YamlMapping>(() => Map(file.Value[SpecKeys.Root], entry => WithDisplayNames(entry.Value, [entry.Name])));
        names["name"] = role.Name;
        names["metadata"] = TemplateMap.Later(() => MaskedMeta(role, secrets));
        names["galaxy_collection"] = TemplateMap.Later(() => secrets.Mask(role.Project.Collection?.Metadata ?? YamlMapping.Empty));
        names["spec_file_name"] = spec.Document is { } document ? Paths.Relative(role.Project.Root, document.Source.Path) : null;
        names["spec_file_dict"] = TemplateMap.Later(() => file.Value);
        names["argument_specs"] = TemplateMap.Later(() => entryPoints.Value);
        names["entrypoint_options"] = TemplateMap.Later(() =>
            Map(entryPoints.Value, entry => new YamlSequence([.. Pairs(entry.Value, [entry.Name], SpecKeys.Options)]))
        );
        names["entrypoint_choices"] = TemplateMap.Later(() =>
            Map(entryPoints.Value, entry => new YamlSequence([.. Pairs(entry.Value, [entry.Name], SpecKeys.Choices)]))
        );
    }

    /// <summary><c>meta/main.yml</c>, which may hold the spec as it was before this build's edits, and values for dependencies.</summary>
    public static YamlNode MaskedMeta(Role role, Secrets secrets)
    {
        secrets.AddFile(role.Meta?.Root);
        return secrets.Mask(role.Meta?.Root ?? YamlMapping.Empty);
    }

    private static YamlMapping Map(YamlNode? node, Func<YamlEntry, YamlNode> value) =>
        new([.. ((node as YamlMapping)?.Entries ?? []).Select(entry => new YamlEntry(entry.Key, value(entry)))]);

    private static IEnumerable<YamlNode> Pairs(YamlNode body, string[] path, string key)
    {
        var below = ((body[SpecKeys.Options] as YamlMapping)?.Entries ?? []).SelectMany(option =>
            Pairs(option.Value, [.. path, option.Name], key)
        );
        return body[key] is { } value ? below.Prepend(new YamlSequence([new YamlSequence([.. path.Select(YamlScalar.Of)]), value])) : below;
    }

    private static YamlMapping WithDisplayNames(YamlNode body, string[] path) =>
        Map(
            body,
            entry =>
                entry.Name != SpecKeys.Options
                    ? entry.Value
                    : Map(entry.Value, option => Displayed(new SpecOption(option), [.. path, option.Name]))
        );

    private static YamlMapping Displayed(SpecOption option, string[] path)
    {
        var link = $"`{option.Name}` [options](#options-for-{string.Join("--", path)})";
        var type = (option.ValueType, option.Options.IsWritten) switch
        {
            (OptionType.List, true) when option.TakesSubOptions => $"list of dicts of {link}",
            (OptionType.List, _) => $"list of `{option.ElementsName}`",
            (OptionType.Dict, true) => $"dict of {link}",
            _ => option.TypeName,
        };
        var value = option.Default is null ? "" : Budget.Run(() => DefaultText(YamlData.ToValue(option.Default), isJson: type == "dict"));
        return new YamlMapping([
            .. WithDisplayNames(option.Body, path).Entries,
            new("display_required", YamlScalar.Of(option.IsRequired ? "yes" : "no")),
            new("display_description", YamlScalar.Of(string.Join(' ', option.Description).ReplaceLineEndings(" ").Trim())),
            new("display_type", YamlScalar.Of(type)),
            new("display_default", YamlScalar.Of(value.Length == 0 ? "" : $"`{value}`")),
        ]);
    }

    private static string DefaultText(object? value, bool isJson) =>
        !isJson ? Printing.Str(value).Trim()
        : Py.IsTrue(value) ? new JsonDump().Write(value)
        : "";
}
