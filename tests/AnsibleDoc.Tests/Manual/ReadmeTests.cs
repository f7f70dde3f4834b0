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
        var (spec, play, inventory, findings) = (blocks[2], blocks[3], blocks[4], blocks[5]);
        using var project = new TestProject(blocks[..2]);

        Assert.IsTrue(project.Build().Succeeded);
        Assert.EndsWith($"    options:\n{spec.Text}...\n", project.Read(spec.Path));
        var table = string.Join('\n', example.Split('\n').Where(line => line.StartsWith('|')));
        Assert.Contains($"\n\n{table}\n\n", Anchor().Replace(project.Read("roles/web/README.md"), ""));

        project.Write(play.Path, play.Text);
        project.Write(inventory.Path, inventory.Text);
        Assert.Contains(findings.Text, project.Build().Log);
    }

    [TestMethod]
    public void TheReadmeLinksEveryPageAndEveryLinkLeadsToAFile()
    {
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md");
        Assert.IsEmpty(pages.Where(page => !Readme.Contains($"(docs/{Path.GetFileName(page)})", StringComparison.Ordinal)));
        var broken =
            from page in Directory
                .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
                .Append(Repository.PathOf("README.md"))
            from link in Link().Matches(Code().Replace(File.ReadAllText(page), ""))
            let target = link.Groups["target"].Value.Split('#')[0]
            where target.Length > 0 && !target.Contains(':') && !Path.Exists(Path.GetFullPath(target, Path.GetDirectoryName(page)))
            select $"{Path.GetFileName(page)}: {target}";
        Assert.AreEqual("", string.Join('\n', broken));
    }

    [GeneratedRegex(@"(`(?<path>[^`\n]+)`:\n\n)?^```\w+\n(?<text>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\[[^\]\n]*\]\((?<target>[^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("<a id=[^>]*></a>")]
    private static partial Regex Anchor();

    [GeneratedRegex(@"(?<ticks>`+).*?\k<ticks>", RegexOptions.Singleline)]
    private static partial Regex Code();
}
