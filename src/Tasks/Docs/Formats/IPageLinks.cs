using AnsibleDoc.Ansible.Markup;

namespace AnsibleDoc.Docs.Formats;

/// <summary>What a format must know of the page that it writes for.</summary>
internal interface IPageLinks
{
    /// <summary>What sets this page's RST labels apart from those of other pages.</summary>
    string LabelPrefix { get; }

    bool UsesSphinx { get; }

    Span Resolve(MarkupPart part, string? entryPoint);

    string? SphinxLabel(string anchor);
}
