using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Model;

/// <summary>What a page says of a variable besides its description, worded once for every format.</summary>
internal static class OptionFacts
{
    /// <summary>The labelled lines under a variable's heading.</summary>
    public static List<Fact> Of(OptionModel option)
    {
        var facts = new List<Fact>();
        Add("Type", Words(option.FullType));
        if (option.IsRequired || option.RequiredWhen is not null)
        {
            Add("Required", option.RequiredWhen ?? Words("yes"));
        }

        if (option.DefaultText is { } text)
        {
            Add("Default", Code([text]));
        }
        else if (option.IsSecret)
        {
            Add("Default", Words(option.Default == Secrets.Hidden ? "hidden, as the option is no_log" : "encrypted with Ansible Vault"));
        }
        else if (option.SpecDefault is { } unapplied)
        {
            Add("Default", Unapplied(unapplied));
        }

        if (option.ResolvedDefault is { } resolved)
        {
            Add("Which is", Code([resolved]));
        }

        AddShared(option, Add);
        if (option.IsUnlisted)
        {
            Add("Validated", Words("no, the argument spec does not list it"));
        }

        return facts;

        void Add(string label, RichText value) => facts.Add(new Fact(label, value));
    }

    /// <summary>The labelled blocks of YAML below those lines.</summary>
    public static List<Listing> Listings(OptionModel option)
    {
        var listings = new List<Listing>();
        Add("Default", option.DefaultText is null ? option.DefaultYaml : null);
        Add("Values that the role loads", option.Overrides);
        Add("Example", option.Example);
        return listings;

        void Add(string label, string? code)
        {
            if (!string.IsNullOrWhiteSpace(code))
            {
                listings.Add(new Listing(label, code));
            }
        }
    }

    /// <summary>The description and the facts as one text, for a variable that has only a row.</summary>
    public static RichText Details(OptionModel option)
    {
        List<RichText> texts = option.Description is null ? [] : [option.Description];
        if (option.Deprecated is { } reason)
        {
            Add("Deprecated", RichText.Of(reason) ?? Words("yes"));
        }

        if (option.Kind != OptionKind.Input && option.IsRequired)
        {
            texts.Add(Words("Always set."));
        }

        if (option.Kind != OptionKind.Input && option.Default is { } value)
        {
            Add("Default", Code([ValueText.Inline(value)]));
        }

        AddShared(option, Add);
        if (option.Example is { } example)
        {
            Add("Example", Code([example.OnOneLine()]));
        }

        return RichText.Join(texts);

        void Add(string label, RichText fact) => texts.Add(Labelled(label, fact));
    }

    /// <summary>The description and the facts of an input, less those that the other columns of its row hold.</summary>
    public static RichText InRow(OptionModel option, bool showsDefault)
    {
        List<RichText> texts = option.Description is null ? [] : [option.Description];
        if (option.Deprecated is { } reason)
        {
            var why = RichText.Of(reason)?.Blocks.SelectMany(block => block.Parts.Prepend(Text(" "))) ?? [];
            texts.Insert(0, RichText.FromParts([new(MarkupKind.Bold, "Deprecated"), Text("."), .. why]));
        }

        Add("Required", option.RequiredWhen);
        Add("Default", showsDefault ? Code([option.Inline!]) : null);
        Add("Default", option.SpecDefault is { } unapplied ? Unapplied(unapplied) : null);
        Add("Which is", option.ResolvedDefault is { } resolved ? Code([resolved]) : null);
        AddShared(option, Add);
        Add("Example", string.IsNullOrWhiteSpace(option.Example) ? null : Code([option.Example.Trim()]));
        return RichText.Join(texts);

        void Add(string label, RichText? fact) => texts.AddRange(fact is null ? [] : [Labelled(label, fact)]);
    }

    private static RichText Labelled(string label, RichText fact) =>
        RichText.FromParts([Text($"{label}: "), .. fact.Blocks.SelectMany(block => block.Parts)], fact.EntryPoint);

    private static RichText Unapplied(string value) =>
        RichText.FromParts([Text("not set. The spec names "), new(MarkupKind.Code, value), Text(", which Ansible does not apply.")]);

    private static void AddShared(OptionModel option, Action<string, RichText> add)
    {
        AddCode("Falls back to", option.Fallback is null ? [] : [option.Fallback]);
        AddCode("Choices", option.Choices.Count == 0 ? [] : [.. option.Choices.Select(ValueText.Inline)]);
        AddCode("Aliases", option.Aliases);
        AddCode("Keys in use", option.Keys);
        foreach (var condition in option.Conditions)
        {
            add("Condition", condition);
        }

        if (option.VersionAdded is { } version)
        {
            add("Added in", Words(version));
        }

        void AddCode(string label, IReadOnlyList<string> values)
        {
            if (values.Count > 0)
            {
                add(label, Code(values));
            }
        }

        if (RichText.Of(option.ExampleCaption) is { } caption)
        {
            add("About the example", caption);
        }
    }

    private static MarkupPart Text(string text) => new(MarkupKind.Text, text);

    private static RichText Words(string text) => RichText.FromParts([Text(text)]);

    private static RichText Code(IReadOnlyList<string> values)
    {
        var parts = new List<MarkupPart>();
        foreach (var value in values)
        {
            parts.AddRange(parts.Count == 0 ? [new(MarkupKind.Code, value)] : [Text(", "), new(MarkupKind.Code, value)]);
        }

        return RichText.FromParts(parts);
    }
}
