using System.Collections;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

internal static class ModelValues
{
    /// <summary>Any part of the model as plain data, for writing as YAML or JSON.</summary>
    public static YamlNode ToData(object? value) =>
        value switch
        {
            null => YamlScalar.Null,
            YamlNode node => node,
            string text => YamlScalar.Of(text),
            bool flag => YamlScalar.Of(flag),
            int number => YamlScalar.Of(number),
            RichText prose => YamlScalar.Of(prose.Text),
            ITemplateObject members => new YamlMapping([
                .. members
                    .Names.Where(name => members is TemplateMap { IsOpen: true } || !IsView(name))
                    .Select(name => new YamlEntry(name, ToData(members.TryGet(name, out var member) ? member : null))),
            ]),
            IEnumerable items => new YamlSequence([.. items.Cast<object?>().Select(ToData)]),
            _ => throw new ArgumentException($"A template cannot be given a {value.GetType().Name}.", nameof(value)),
        };

    // These only arrange or shorten other members for a page.
    private static bool IsView(string name) =>
        name
            is "groups"
                or "descendants"
                or "summary"
                or "default_summary"
                or "facts"
                or "listings"
                or "details"
                or "has_section"
                or "row_text"
                or "is_default_elsewhere";
}
