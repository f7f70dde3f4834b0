using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Projects;

[TestClass]
public class DamagedProjectTests
{
    private static readonly string[] Splinters =
    [
        "[",
        "]",
        ":",
        "=",
        "'",
        "\"",
        "\\",
        "{{ x }}",
        "*",
        "..",
        "/",
        "\n",
        "\n- ",
        " ",
        "#",
        "[1:99999]",
        "(",
        ",",
        "~",
        "\"\\0\"",
    ];

    [TestMethod]
    [DataRow("Projects/ini")]
    [DataRow("Findings/inventory-refused")]
    [DataRow("Findings/inventory-unread")]
    [DataRow("Findings/inventory-molecule")]
    [DataRow("Findings/inventory-broken-files")]
    public void NoDamageToAnInventoryOrAPlayCrashesTheBuild(string fixture)
    {
        var random = new Random(fixture.Length);
        using var project = TestProject.CopyOf(Repository.Fixture(fixture));
        project.Write("roles/other/tasks/main.yml", "- debug: {var: level}\n");
        var files = Expected
            .FilesIn(project.Root)
            .Where(file => !file.Key.Contains("/meta/"))
            .OrderBy(file => file.Key, StringComparer.Ordinal)
            .ToList();
        for (var round = 0; round < 25; round++)
        {
            foreach (var (path, text) in files)
            {
                var at = random.Next(text.Length);
                var damaged = text.Remove(at, Math.Min(random.Next(4), text.Length - at))
                    .Insert(at, Splinters[random.Next(Splinters.Length)]);
                project.Write(path, random.Next(3) == 0 ? damaged : text);
            }

            var result = project.Build(Command.Validate);
            Assert.DoesNotContain("ANS0009", result.Codes, $"Round {round}:\n{result.Log}");
        }
    }
}
