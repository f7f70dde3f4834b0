using System.Xml.Linq;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.MSBuild;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Settings;
using AnsibleDoc.Tests.Support;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace AnsibleDoc.Tests.Cases;

/// <summary>Fails if a name that a released project could use is gone.</summary>
[TestClass]
public sealed class ReleasedNamesTests
{
    private static readonly Offered Released = new DeserializerBuilder()
        .WithNamingConvention(UnderscoredNamingConvention.Instance)
        .Build()
        .Deserialize<Offered>(File.ReadAllText(Repository.Fixture("Released/offered.yml")));

    private static IEnumerable<XElement> SdkElements =>
        Directory.GetFiles(Repository.PathOf("src/Sdk/Sdk")).SelectMany(file => XDocument.Load(file).Descendants());

    [TestMethod]
    public void Targets() =>
        AssertAllAmong(
            Released.Targets,
            SdkElements.Where(element => element.Name == "Target").Select(target => (string)target.Attribute("Name"))
        );

    [TestMethod]
    public void PropertiesAndTheirValues() =>
        AssertAllAmong(
            Released.Properties.SelectMany(property => property.Value.Select(value => $"{property.Key}={value}").Append(property.Key)),
            Properties.All().SelectMany(setting => setting.Choices.Select(value => $"{setting.Name}={value}").Append(setting.Name))
        );

    [TestMethod]
    public void Items() =>
        AssertAllAmong(
            Released.Items,
            SdkElements.SelectMany(element =>
                new[] { (string)element.Attribute("ItemName"), ((string)element.Attribute("Include"))?.Trim('@', '(', ')') }
            )
        );

    [TestMethod]
    public void TaskParameters() =>
        AssertAllAmong(
            Released.TaskParameters,
            typeof(RunAnsibleDoc)
                .Assembly.GetExportedTypes()
                .SelectMany(task => task.GetProperties().Select(parameter => $"{task.Name}.{parameter.Name}"))
        );

    [TestMethod]
    public void DiagnosticCodes() => AssertAllAmong(Released.Codes, Codes.All().Select(code => code.Id));

    [TestMethod]
    public void Sections()
    {
        using var project = ReleasedProjectTests.Open();

        project.Build(Command.ExportTemplates);

        AssertAllAmong(Released.Sections, Directory.GetFiles(project.PathOf("docs/templates/md")).Select(Path.GetFileNameWithoutExtension));
    }

    [TestMethod]
    public void Filters() => Render("role", string.Concat(Released.Filters.Select(filter => $"{{{{ nil | {filter} }}}}\n")));

    [TestMethod]
    [DataRow("role")]
    [DataRow("collection")]
    [DataRow("playbook")]
    public void TemplateVariables(string page)
    {
        var owners = Released.Variables[page];

        var text = Render(page, string.Concat(owners.Select(owner => Reading(owner.Key, owner.Value))));

        // An unknown name is an error only where it is reached, so an empty list would prove nothing.
        AssertAllAmong(owners.Keys.Select(Reached), text.Split('\n'));
    }

    private static string Reached(string owner) => $"reached {owner}.";

    private static string Reading(string owner, string[] members)
    {
        var steps = owner.Split("[]");
        var loops = steps[..^1]
            .Select((list, depth) => $"{{% for item{depth + 1} in {(depth == 0 ? "" : $"item{depth}")}{list} %}}")
            .ToList();
        var subject = loops.Count == 0 ? owner : $"item{loops.Count}{steps[^1]}";
        var reads = string.Concat(members.Select(member => $"{{% assign value = {$"{subject}.{member}".TrimStart('.')} %}}"));
        return $"{string.Concat(loops)}{reads}\n{Reached(owner)}\n{string.Concat(loops.Select(_ => "{% endfor %}"))}\n";
    }

    private static string Render(string page, string template)
    {
        using var project = ReleasedProjectTests.Open();
        project.Properties["AnsibleDocsFormat"] = "md";
        if (page == "role")
        {
            project.Write("page.liquid", template);
            project.Properties["AnsibleDocsTemplate"] = "page.liquid";
        }
        else
        {
            project.Write($"docs/templates/md/{page}.liquid", template);
        }

        var result = project.Build();
        Assert.IsTrue(result.Succeeded && !result.Codes.Any(code => code.StartsWith("ANS6", StringComparison.Ordinal)), result.Log);
        return string.Concat(result.Written.Select(project.Read));
    }

    private static void AssertAllAmong(IEnumerable<string> released, IEnumerable<string> today) =>
        Assert.AreEqual("", string.Join(", ", released.Except(today)), "These are gone.");

    private sealed record Offered
    {
        public string[] Targets { get; init; }
        public Dictionary<string, string[]> Properties { get; init; }
        public string[] Items { get; init; }
        public string[] TaskParameters { get; init; }
        public string[] Codes { get; init; }
        public string[] Filters { get; init; }
        public string[] Sections { get; init; }
        public Dictionary<string, Dictionary<string, string[]>> Variables { get; init; }
    }
}
