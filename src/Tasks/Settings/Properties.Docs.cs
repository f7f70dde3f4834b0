namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public static readonly Setting<IReadOnlyList<string>> DocsFormat = Setting.List(
        "AnsibleDocsFormat",
        "md",
        "The formats to write; `json` is the model behind the pages.",
        "md",
        "rst",
        "html",
        "json"
    );

    public static readonly Setting<string?> DocsDir = Setting.Text(
        "AnsibleDocsDir",
        "Pages go here as `<role>.<format>`, not into each role's README. If unset, `html` goes to `docs/site` and `json` to `docs/json`."
    );

    public static readonly Setting<string?> DocsFile = Setting.Text(
        "AnsibleDocsFile",
        "The name of a role's page, in the role or in `AnsibleDocsDir`; `{role}` stands for the role's name."
    );

    public static readonly Setting<string> DocsMode = Setting.Choice(
        "AnsibleDocsMode",
        "`Inject` writes between the markers and keeps the rest; `Replace` rewrites the whole file.",
        "Inject",
        "Replace"
    );

    public static readonly Setting<string?> DocsHeader = Setting.Text(
        "AnsibleDocsHeader",
        "A file whose text opens each role's Markdown or RST page."
    );

    public static readonly Setting<string?> DocsTemplate = Setting.Text(
        "AnsibleDocsTemplate",
        "A Liquid or Jinja2 file that renders a role's whole page."
    );

    public static readonly Setting<string?> DocsTemplateText = Setting.Text(
        "AnsibleDocsTemplateText",
        "A template for a role's whole page, given inline; `\\n` stands for a line break."
    );

    public static readonly Setting<string?> DocsSectionsDir = Setting.Text(
        "AnsibleDocsSectionsDir",
        "A folder whose `<format>/<section>.liquid` files replace the built-in sections; `docs/templates` if unset."
    );

    public static readonly Setting<string?> DocsTemplateDir = Setting.Text(
        "AnsibleDocsTemplateDir",
        "A folder of `.liquid` or `.j2` files, rendered for each role to a tree of files in place of its page."
    );

    public static readonly Setting<string> DocsOrder = Setting.Choice(
        "AnsibleDocsOrder",
        "After the required ones, variables stand in the author's order (`Source`) or by `Name`.",
        "Source",
        "Name"
    );

    public static readonly Setting<string?> DocsSourceUrl = Setting.Text(
        "AnsibleDocsSourceUrl",
        "The web address of the project's files, for links to sources; they are relative if unset."
    );

    public static readonly Setting<bool> DocsSphinx = Setting.Flag(
        "AnsibleDocsSphinx",
        false,
        "Use antsibull's Sphinx roles in RST, which plain docutils refuses."
    );

    public static readonly Setting<bool> GenerateCollectionPage = Setting.Flag(
        "AnsibleGenerateCollectionPage",
        true,
        "Write the page that lists the roles and playbooks."
    );

    public static readonly Setting<string?> DocsCollectionFile = Setting.Text(
        "AnsibleDocsCollectionFile",
        "The file of the collection's page. If unset: `index` in `AnsibleDocsDir`, else the project's README if it has markers, else `docs/roles`."
    );
}
