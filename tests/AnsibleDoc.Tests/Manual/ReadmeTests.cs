using System.Text.RegularExpressions;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Manual;

[TestClass]
public partial class ReadmeTests
{
    private static readonly string Readme = File.ReadAllText(Repository.PathOf("README.md"));

    [TestMethod]
    public void TheExampleIsWhatTheBuildGives()
    {
        var example = Readme.Split("\n## ").Single(section => section.StartsWith("Example", StringComparison.Ordinal));
        var blocks = Block()
            .Matches(example)
            .Select(match => (Path: match.Groups["path"].Value, Text: match.Groups["text"].Value))
            .ToArray();
        var (spec, call, error) = (blocks[2], blocks[3], blocks[4]);
        using var project = new TestProject(blocks[..2]);

        Assert.IsTrue(project.Build().Succeeded);
        Assert.EndsWith($"    options:\n{spec.Text}...\n", project.Read(spec.Path));
        var table = string.Join('\n', example.Split('\n').Where(line => line.StartsWith('|')));
        Assert.Contains($"\n\n{table}\n\n", Link().Replace(project.Read("roles/web/README.md"), "${text}"));

        project.Write(call.Path, call.Text);
        Assert.Contains(error.Text, project.Build().Log);
    }

    [TestMethod]
    public void TheReadmeLinksEveryPageAndEveryLinkLeadsToAFile()
    {
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md");
        Assert.IsEmpty(pages.Where(page => !Readme.Contains($"(docs/{Path.GetFileName(page)})", StringComparison.Ordinal)));
        var broken =
            from page in Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories).Append(Repository.PathOf("README.md"))
            from link in Link().Matches(Code().Replace(File.ReadAllText(page), ""))
            let target = link.Groups["target"].Value.Split('#')[0]
            where target.Length > 0 && !target.Contains(':') && !Path.Exists(Path.GetFullPath(target, Path.GetDirectoryName(page)))
            select $"{Path.GetFileName(page)}: {target}";
        Assert.AreEqual("", string.Join('\n', broken));
    }

    [GeneratedRegex(@"(`(?<path>[^`\n]+)`:\n\n)?^```\w+\n(?<text>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\[(?<text>[^\]\n]*)\]\((?<target>[^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"(?<ticks>`+).*?\k<ticks>", RegexOptions.Singleline)]
    private static partial Regex Code();
}
