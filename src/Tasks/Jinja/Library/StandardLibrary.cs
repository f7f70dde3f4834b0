using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Rendering;

namespace AnsibleDoc.Jinja.Library;

/// <summary>Jinja2's filters, tests and functions, and those of Ansible's that depend on nothing but their arguments.</summary>
internal static class StandardLibrary
{
    public static JinjaEnvironment Environment { get; } = new(Filter, TemplateTests.Find, Functions.Find);

    public static Builtin? Filter(string name) =>
        ValueFilters.Find(name)
        ?? TextFilters.Find(name)
        ?? ListFilters.Find(name)
        ?? HtmlFilters.Find(name)
        ?? AnsibleTextFilters.Find(name)
        ?? AnsibleDataFilters.Find(name);
}
