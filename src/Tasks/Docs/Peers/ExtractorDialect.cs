using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Jinja;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Specs.Schemas;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>ansible-doc-template-extractor's templates, for roles, playbooks and any other spec file.</summary>
internal static class ExtractorDialect
{
    public static Dialect Of(Page page, Func<PyDict> names) =>
        new(names)
        {
            LstripsBlocks = false,
            IsStrict = true,
            Filters = name =>
                name is "to_md" or "to_rst" ? new("", call => ExtractorMarkup.Convert(call.Value, isRst: name == "to_rst")) : null,
            Functions = name => name == "load_schema_file" ? new("schema_file base_file kind", call => LoadSchema(page, call)) : null,
            Sections = name => name.Split('.') is [("role" or "playbook") and var kind, "md" or "rst", "j2"] ? [kind] : null,
        };

    private static object? LoadSchema(Page page, Call call)
    {
        var (root, faults) = (page.Layout.Root, new List<Diagnostic>());
        var folder = Paths.Absolute(root, Paths.FolderOf(Budget.SpendOnFile(call.Text("base_file")).Replace('\0', ' ')));
        var schema = new SchemaFiles(root, page.Settings, page.Reader).ReadSchema(
            folder,
            Budget.SpendOnFile(call.Text("schema_file")),
            Location.None,
            faults
        );
        if (schema is null)
        {
            throw new JinjaException(faults.FirstOrDefault()?.Message ?? "the schema cannot be read");
        }

        // In a schema, 'password' names a property. Any other file may give it a value.
        if (schema["$schema"] is null && schema["properties"] is null && schema["$defs"] is null && schema["definitions"] is null)
        {
            page.Secrets.AddFile(schema);
        }

        return YamlData.ToValue(page.Secrets.Mask(schema));
    }
}
