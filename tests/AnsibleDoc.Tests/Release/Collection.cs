using System.Formats.Tar;
using System.IO.Compression;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Release;

/// <summary>A small collection that Galaxy would accept.</summary>
internal static class Collection
{
    public const string Archive = "acme-site-1.0.0.tar.gz";

    public const string Galaxy = """
        namespace: acme
        name: site
        version: 1.0.0
        readme: README.md
        authors: [The maintainers]
        license: [MIT]
        repository: https://example.com/site.git

        """;

    public static TestProject Create(string moreOfGalaxy = "") =>
        new(
            ("galaxy.yml", Galaxy + moreOfGalaxy),
            ("README.md", "# Site\n"),
            ("meta/runtime.yml", "requires_ansible: '>=2.14.0'\n"),
            ("roles/web/README.md", "# Web\n"),
            ("roles/web/defaults/main.yml", "web_port: 80\n"),
            ("roles/web/tasks/main.yml", "- debug:\n    msg: '{{ web_port }}'\n")
        );

    /// <summary>Packs the files as they stand, without checking that a build would leave them so.</summary>
    public static BuildResult Pack(this TestProject project)
    {
        project.Properties["NoBuild"] = "true";
        return project.Build(Command.Pack);
    }

    public static void Link(this TestProject project, string name, string target) => File.CreateSymbolicLink(project.PathOf(name), target);

    public static void Replace(this TestProject project, string path, string old, string replacement)
    {
        Assert.Contains(old, project.Read(path));
        project.Write(path, project.Read(path).Replace(old, replacement, StringComparison.Ordinal));
    }

    public static Dictionary<string, TarEntry> Members(string archive)
    {
        using var tar = new TarReader(new GZipStream(File.OpenRead(archive), CompressionMode.Decompress));
        var members = new Dictionary<string, TarEntry>();
        while (tar.GetNextEntry(copyData: true) is { } member)
        {
            members[member.Name.TrimEnd('/')] = member;
        }

        return members;
    }

    public static string Text(this TarEntry member) => new StreamReader(member.DataStream ?? Stream.Null).ReadToEnd();
}
