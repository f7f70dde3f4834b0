using System.Numerics;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Jinja.Library;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Jinja;

/// <summary>Our page model as a Jinja2 template's values, and our filters over them.</summary>
internal sealed class ModelData(Page page)
{
    // A description is a plain string to the template, and is known again by reference when a filter is given it.
    private readonly Dictionary<string, RichText> descriptions = new(ReferenceEqualityComparer.Instance);

    public PyDict ToDict(ITemplateObject members)
    {
        var dict = new PyDict();
        foreach (var name in members.Names)
        {
            dict[name] = PyDict.Later(() => members.TryGet(name, out var member) ? ToValue(member) : null);
        }

        return dict;
    }

    public object? ToValue(object? value) =>
        value switch
        {
            null or string or bool => value,
            int number => (BigInteger)number,
            YamlNode node => YamlData.ToValue(node),
            RichText prose => Remember(prose),
            TemplateMap { Text: null } map => ToDict(map),
            ITemplateObject members => new ModelObject(members, this),
            _ => PySequence.List(((System.Collections.IEnumerable)value).Cast<object?>().Select(ToValue)),
        };

    public Builtin? Filter(string name) =>
        name is "tojson" or "to_json" or "to_nice_json" or "to_yaml" or "to_nice_yaml" or "pprint"
            ? new(
                "* **",
                call => StandardLibrary.Filter(name)!.Apply(name, Plain(call.Value), new Arguments(call.Site, call.Rest, call.Keywords))
            )
        : name != "json" && PageFilters.All.FirstOrDefault(filter => filter.Name == name) is { } own
            ? new(
                "*",
                call =>
                    own.Apply(new FilterCall(page, call, ModelOf(call.Value))) is var text && own.IsEscaped && call.Site.Autoescapes
                        ? new Markup(text)
                        : text
            )
        : null;

    private static object? Plain(object? value)
    {
        using var level = Budget.Descend();
        return value switch
        {
            ModelObject model => YamlData.ToValue(ModelValues.ToData(model.Members)),
            PyDict dict => new PyDict(dict.Pairs.Select(pair => (pair.Key, Plain(pair.Value)))),
            PySequence list => new PySequence(list.Kind, [.. list.Items.Select(Plain)]),
            _ => value,
        };
    }

    private string Remember(RichText prose)
    {
        var text = new string(prose.Text);
        descriptions[text] = prose;
        return text;
    }

    private object? ModelOf(object? value) => value is string text ? descriptions.GetValueOrDefault(text) : (value as ModelObject)?.Members;

    private sealed class ModelObject(ITemplateObject members, ModelData data) : PyObject
    {
        public ITemplateObject Members => members;

        public override string TypeName => "object";

        public override bool TryGet(string name, out object? value)
        {
            var found = members.TryGet(name, out var member);
            value = data.ToValue(member);
            Budget.Spend((value as PySequence)?.Items.Count ?? 0);
            return found;
        }

        public override string ToString() => members.Text ?? Printing.Repr(Plain(this));

        public override bool Equals(object? other) => other is ModelObject model && model.Members.Equals(members);

        public override int GetHashCode() => members.GetHashCode();
    }

    private sealed record FilterCall(Page Page, Call Call, object? Model) : IFilterCall
    {
        public string Text => TextOf(Call.Value);

        public IEnumerable<string> Items => Call.Value is PySequence ? Call.Items.Select(TextOf) : [Text];

        public string Argument(int index) => TextOf(Call.Rest.ElementAtOrDefault(index));

        public int Number(int index) => Math.Clamp(Py.Int(Call.Rest.ElementAtOrDefault(index)), 0, 100);

        // An absent part of the model gives nothing, as in Liquid. Prose is slower to write than plain text.
        private static string TextOf(object? value)
        {
            var text = value is null ? "" : Printing.Str(value);
            Budget.Spend(text.Length / 8);
            return text;
        }
    }
}
