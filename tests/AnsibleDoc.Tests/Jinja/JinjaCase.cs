using System.Text.RegularExpressions;
using AnsibleDoc.Jinja.Library;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Rendering;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Jinja;

/// <summary>A template with an environment's options, rendered over the data and the files in Fixtures/Jinja.</summary>
internal sealed partial record JinjaCase(
    string Text,
    bool Trims = false,
    bool Lstrips = false,
    bool Autoescapes = false,
    bool IsStrict = false,
    bool KeepsNewline = false
)
{
    public static string Data { get; } = Read("data.yml");

    public static Dictionary<string, string> Files { get; } =
        Heading().Split(Read("templates.txt")).Skip(1).Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private static YamlNode DataTree { get; } = YamlReader.Read(new SourceText("", Data)).Root;

    public static IEnumerable<string> Expressions(string file) =>
        Read(file).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => $"{{{{ {line} }}}}");

    public static IEnumerable<JinjaCase> UnderEachOption(string text) =>
        [
            new(text),
            new(text, Trims: true, IsStrict: true),
            new(text, Lstrips: true, KeepsNewline: true),
            new(text, Trims: true, Lstrips: true, Autoescapes: true),
        ];

    public string Render()
    {
        var environment = StandardLibrary.Environment with
        {
            IsStrict = IsStrict,
            Load = (name, _) => Files.TryGetValue(name, out var text) ? Parse(name, text) : null,
        };
        return environment.Render(Parse("page.j2", Text), () => (PyDict)YamlData.ToValue(DataTree));
    }

    public string TryRender(out string fault)
    {
        try
        {
            fault = null;
            return Render();
        }
        catch (JinjaRenderException error)
        {
            fault = $"{error.Place.Path}:{error.Place.Line}: {error.Message}";
            return null;
        }
    }

    private static string Read(string file) => File.ReadAllText(Repository.PathOf($"tests/AnsibleDoc.Tests/Fixtures/Jinja/{file}"));

    private Template Parse(string name, string text) =>
        Template.Parse(new SourceText(name, text), new SyntaxOptions(Delimiters.Standard, Trims, Lstrips), KeepsNewline, Autoescapes);

    [GeneratedRegex("^==> (.+) <==\n", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
