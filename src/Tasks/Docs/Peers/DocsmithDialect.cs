using AnsibleDoc.Docs.Jinja;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Peers;

/// <summary>ansible-docsmith's templates, which see a spec with every key filled in.</summary>
internal static class DocsmithDialect
{
    public static Dialect Of(RolePages pages, Page page)
    {
        var spec = ArgumentSpec.Of(pages.Model.Secrets.Mask(pages.Spec.Node ?? YamlMapping.Empty));
        return new(() => Variables(pages.Role, spec))
        {
            Filters = new DocsmithFilters(spec, isRst: page.Format == DocFormat.Rst).Find,
            Sections = name =>
                name is "default.md.j2" or "default.rst.j2" or "readme/default.md.j2" or "readme/default.rst.j2" ? ["entry_points"] : null,
        };
    }

    private static PyDict Variables(Role role, ArgumentSpec spec)
    {
        var specs = new PyDict(spec.EntryPoints.Select(entryPoint => ((object?)entryPoint.Name, (object?)EntryPoint(entryPoint))));
        var primary = spec.EntryPoints is [var first, ..] ? first : SpecEntryPoint.Of("main", YamlMapping.Empty);
        var options = Options(primary);
        return new PyDict
        {
            ["role_name"] = Path.GetFileName(role.Directory),
            ["role_path"] = Paths.Relative(role.Project.Root, role.Directory),
            ["specs"] = specs,
            ["anchor_ns"] = "",
            ["entry_points"] = PySequence.List(specs.Keys),
            ["primary_entry_point"] = primary.Name,
            ["primary_spec"] = EntryPoint(primary),
            ["options"] = options,
            ["has_options"] = Py.IsTrue(options),
        };
    }

    private static object? Field(SpecItem item, string key, object? fallback = null) =>
        item.Body[key] is { } value ? YamlData.ToValue(value) : fallback;

    private static PyDict EntryPoint(SpecEntryPoint entryPoint) =>
        new()
        {
            [SpecKeys.ShortDescription] = Field(entryPoint, SpecKeys.ShortDescription, ""),
            [SpecKeys.Description] = string.Join("\n\n", entryPoint.Description),
            ["author"] = PySequence.List(entryPoint.Texts("author")),
            [SpecKeys.VersionAdded] = Field(entryPoint, SpecKeys.VersionAdded, ""),
            [SpecKeys.Options] = Options(entryPoint),
        };

    private static PyDict Options(SpecItem owner) => new(owner.Options.Select(option => ((object?)option.Name, (object?)Option(option))));

    private static PyDict Option(SpecOption option) =>
        new()
        {
            [SpecKeys.Type] = option.TypeName,
            [SpecKeys.Required] = Field(option, SpecKeys.Required, false),
            [SpecKeys.Default] = Field(option, SpecKeys.Default),
            [SpecKeys.Description] = Field(option, SpecKeys.Description, ""),
            [SpecKeys.Choices] = Field(option, SpecKeys.Choices, PySequence.List([])),
            [SpecKeys.Elements] = option.ElementsName,
            [SpecKeys.Options] = Options(option),
            [SpecKeys.VersionAdded] = Field(option, SpecKeys.VersionAdded),
        };
}
