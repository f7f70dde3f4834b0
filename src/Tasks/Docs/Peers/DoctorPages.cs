using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Projects.Prose;

namespace AnsibleDoc.Docs.Peers;

/// <summary>
/// Our counterparts of ansible-doctor's built-in templates. They are Jinja2 and have its names for their parts, so that a user's partials replace them.
/// </summary>
internal static class DoctorPages
{
    /// <summary>Our own model of the role, among the tool's names.</summary>
    public const string ModelName = "ansibledoc";

    private const string Parts = """
        {% set variables = '_vars_tabulated.j2' if options.tabulate_vars else '_vars.j2' %}
        {% for part in (['title'] if has_title else []) + ['_toc.j2', '_requirements.j2', variables, '_tag.j2', '_todo.j2', '_meta.j2'] %}
        {% set text | trim %}{% include part %}{% endset %}
        {% if text %}
        {{ text }}

        {% endif %}
        {% endfor %}
        """;

    private const string Readme = "{% set has_title = true %}\n" + Parts;

    // Hugo wants its front matter first in the file, so the markers come after it.
    private const string HugoBook = """
        {% if not internal %}
        ---
        title: {{ ansibledoc.title | to_json(ensure_ascii=false) }}
        type: docs
        {% if meta.summary %}
        summary: {{ meta.summary.value | safe_join(' ') | to_json(ensure_ascii=false) }}
        {% endif %}
        ---

        {% endif %}
        <!-- BEGIN_ANSIBLE_DOCS -->

        {% for paragraph in ansibledoc.introduction %}
        {{ paragraph | prose }}

        {% endfor %}
        <!--more-->


        """;

    private const string AsciiDocTitle = """
        {% if not internal %}
        = {{ ansibledoc.title | adoc }}
        :toc:

        {% endif %}
        {% for paragraph in ansibledoc.introduction %}
        {{ paragraph | adoc_prose }}

        {% endfor %}
        """;

    private const string AsciiDocRequirements = """
        {% if ansibledoc.min_ansible_version or ansibledoc.platforms or ansibledoc.collections %}
        == Requirements

        {% if ansibledoc.min_ansible_version %}
        * Ansible {{ ansibledoc.min_ansible_version | adoc }} or later
        {% endif %}
        {% for name in ansibledoc.collections %}
        * The collection `{{ name | adoc }}`
        {% endfor %}
        {% for platform in ansibledoc.platforms %}
        * {{ platform.name | adoc }}{{ ': ' if platform.versions }}{{ platform.versions | join(', ') | adoc }}
        {% endfor %}
        {% endif %}
        """;

    private const string AsciiDocVariables = """
        {% for entry in ansibledoc.entry_points if entry.options %}
        == Variables{{ (' of `%s`' % (entry.name | adoc)) if ansibledoc.has_several_entry_points }}

        {% for option in entry.options recursive %}
        [[{{ option.anchor }}]]
        === `{{ option.path | adoc }}`

        {% if option.is_documented %}
        {{ option.description | adoc_prose }}

        {% endif %}
        Type:: `{{ option.full_type | adoc }}`
        {% if option.required %}
        Required:: yes
        {% endif %}
        {% if option.choices %}
        Choices:: `{{ option.choices | map('adoc') | join('`, `') }}`
        {% endif %}
        {% if option.deprecated is not none %}
        Deprecated:: {{ option.deprecated | adoc_prose or 'yes' }}
        {% endif %}

        {% for title, code in [('Default', option.default_yaml), ('Example', option.example)] if code %}
        .{{ title }}
        {{ code | adoc_listing }}

        {% endfor %}
        {{ loop(option.options) }}
        {%- endfor %}
        {% endfor %}
        """;

    private const string AsciiDocTags = """
        {% for item in ansibledoc.tags %}
        {{ '== Tags\n\n' if loop.first }}* `{{ item.name | adoc }}`{{ ': ' ~ item.description | adoc_prose if item.description }}
        {% endfor %}
        """;

    private const string AsciiDocTodos = """
        {% for note in ansibledoc.todos %}
        {{ '== To do\n\n' if loop.first }}* {{ (note.key | adoc ~ ': ') if note.key }}{{ note.text | adoc_prose }}
        {% endfor %}
        """;

    private const string AsciiDocCredits = """
        {% for name in ansibledoc.dependencies %}
        {{ '== Dependencies\n\n' if loop.first }}* `{{ name | adoc }}`
        {% endfor %}
        {% if ansibledoc.license %}

        == License

        {{ ansibledoc.license | adoc_prose }}
        {% endif %}
        {% for author in ansibledoc.authors %}
        {{ '\n== Authors\n\n' if loop.first }}* {{ author | adoc_prose }}
        {% endfor %}
        """;

    /// <summary>The file that a built-in template gives, and our template for it.</summary>
    public static (string File, string Template) Named(string? name) =>
        name switch
        {
            "hugo-book" => ("index.md", $"{HugoBook}{Parts}\n{MarkerStyle.Markdown.End}"),
            "readme-adoc" => ("README.adoc", Readme),
            _ => ("README.md", Readme),
        };

    public static bool IsAsciiDoc(Page page) => MarkerStyle.OfFile(page.Path) == MarkerStyle.AsciiDoc;

    /// <summary>Our sections for one of its parts. The table of variables is the contents list of our pages.</summary>
    public static string[]? SectionsOf(string part) =>
        part switch
        {
            "README.md.j2" or "index.md.j2" => ["role"],
            "title" => ["title"],
            "_toc.j2" => [],
            "_requirements.j2" => ["requirements"],
            "_vars.j2" or "_vars_tabulated.j2" => ["entry_points"],
            "_tag.j2" => ["tags"],
            "_todo.j2" => ["todos"],
            "_meta.j2" => ["dependencies", "credits"],
            _ => null,
        };

    public static string? AsciiDocPart(string part) =>
        part switch
        {
            "README.adoc.j2" => Readme,
            "title" => AsciiDocTitle,
            "_requirements.j2" => AsciiDocRequirements,
            "_vars.j2" or "_vars_tabulated.j2" => AsciiDocVariables,
            "_tag.j2" => AsciiDocTags,
            "_todo.j2" => AsciiDocTodos,
            "_meta.j2" => AsciiDocCredits,
            _ => null,
        };
}
