using System.Net;
using System.Text.RegularExpressions;
using AnsibleDoc.Specs;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using Markdig;

namespace AnsibleDoc.Tests.Docs;

/// <summary>Projects to document, and readers of what comes out.</summary>
internal static partial class DocsProject
{
    public const string Readme = "roles/web/README.md";
    public const string Begin = "<!-- BEGIN_ANSIBLE_DOCS -->";
    public const string End = "<!-- END_ANSIBLE_DOCS -->";

    private static readonly MarkdownPipeline GitHub = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
        .Build();

    public static TestProject Shop(string formats = "md") =>
        TestProject.CopyOf(Repository.Fixture("Docs/shop")).With("AnsibleDocsFormat", formats);

    /// <summary>One role whose spec stays as it is given.</summary>
    public static TestProject Role(string defaults = "web_port: 80\n", string options = "{}", params (string Path, string Text)[] more) =>
        new TestProject([
            ("roles/web/defaults/main.yml", defaults),
            ("roles/web/tasks/main.yml", "- ansible.builtin.debug: {msg: hello}\n"),
            (
                "roles/web/meta/argument_specs.yml",
                $"argument_specs:\n  main:\n    short_description: Serves pages\n    options: {options}\n"
            ),
            .. more,
        ])
            .With("AnsibleGenerateSpecs", "false")
            .With("AnsibleGenerateDefaults", "false");

    public static TestProject With(this TestProject project, string property, string value)
    {
        project.Properties[property] = value;
        return project;
    }

    /// <summary>Builds, which must succeed, and gives a file's text.</summary>
    public static string Built(this TestProject project, string path = Readme)
    {
        var result = project.Build();
        Assert.IsTrue(result.Succeeded, result.Log);
        return project.Read(path);
    }

    /// <summary>An option's description in a role's spec.</summary>
    public static string Described(this TestProject project, string role, string option)
    {
        var spec = new ArgumentSpec(YamlReader.Read(new SourceText("", project.Read($"roles/{role}/meta/argument_specs.yml"))));
        return string.Join("\n\n", spec.FindOption("main", option).Description);
    }

    public static BuildResult BuildWithoutCache(this TestProject project)
    {
        Directory.Delete(project.PathOf("obj"), recursive: true);
        return project.Build();
    }

    /// <summary>A page without the comments that frame its generated block.</summary>
    public static string Unframed(this string page) => Frame().Replace(page, "");

    public static string ToHtml(string markdown) => Markdown.ToHtml(markdown, GitHub);

    /// <summary>What a reader of the HTML sees, with white space squeezed.</summary>
    public static string Visible(string html) =>
        Squeezed(WebUtility.HtmlDecode(Tag().Replace(html.Replace("<br>", " ", StringComparison.Ordinal), "")));

    public static string Squeezed(string text) => string.Join(' ', text.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));

    public static string[] Attribute(string html, string name) =>
        [
            .. Regex
                .Matches(html, $"<[a-z0-9]+ [^<>]*?(?<= ){name}=\"([^\"]*)\"")
                .Select(match => WebUtility.HtmlDecode(match.Groups[1].Value)),
        ];

    [GeneratedRegex(
        @"<!-- prettier-ignore-start -->.*?overwrites any edit[^>]*-->\s*|<!-- markdownlint-restore -->\s*<!-- prettier-ignore-end -->\s*",
        RegexOptions.Singleline
    )]
    private static partial Regex Frame();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
