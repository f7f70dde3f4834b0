using System.Globalization;
using System.Text;
using AnsibleDoc.Settings;
using AnsibleDoc.Tests.Support;
using static AnsibleDoc.Tests.Pipeline.Shop;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>Files as people save them give the result of clean ones.</summary>
[TestClass]
public sealed class SavedFileTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> Spellings = new()
    {
        ["a byte-order mark"] = text => Encoding.UTF8.GetBytes("\uFEFF" + text),
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ["mixed line endings"] = text => Encoding.UTF8.GetBytes(text.Replace(":\n", ":\r\n", StringComparison.Ordinal)),
        ["no final newline"] = text => Encoding.UTF8.GetBytes(text.TrimEnd('\n')),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["big-endian UTF-16"] = text => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
    };

    public static IEnumerable<string> SpellingNames => Spellings.Keys;

    [TestMethod]
    [DynamicData(nameof(SpellingNames))]
    public void EverySpellingOfTheSourcesGivesTheSameFiles(string spelling)
    {
        using var clean = New();
        using var project = New();
        foreach (var (path, text) in Shop.Files)
        {
            File.WriteAllBytes(project.PathOf(path), Spellings[spelling](text));
        }

        Assert.AreEqual(spelling.Contains("UTF-16", StringComparison.Ordinal), project.BuildWell().Codes.Contains("ANS1004"));
        foreach (var path in clean.BuildWell().Written)
        {
            Assert.AreEqual(clean.Read(path), project.Read(path).ReplaceLineEndings("\n"), path);
        }
    }

    [TestMethod]
    [DataRow("a byte-order mark")]
    [DataRow("CRLF")]
    [DataRow("UTF-16")]
    public void AnEditedFileKeepsItsSpelling(string spelling)
    {
        using var clean = Built();
        clean.Replace(WebSpec, "default: 80", "default: 81");
        clean.Append(WebTasks, Reading("web_extra"));
        using var project = clean.Clone();
        string[] edited = [WebDefaults, WebSpec, WebReadme];
        Array.ForEach(edited, path => File.WriteAllBytes(project.PathOf(path), Spellings[spelling](clean.Read(path))));
        CollectionAssert.IsSubsetOf(edited, clean.BuildWell().Written.ToList());
        project.BuildWell();
        Array.ForEach(
            edited,
            path => CollectionAssert.AreEqual(Spellings[spelling](clean.Read(path)), File.ReadAllBytes(project.PathOf(path)), path)
        );
    }

    [TestMethod]
    public void AWindows1252FileIsEditedInItsOwnEncodingOrNotAtAll()
    {
        using var project = New();
        byte[] heading = [.. "# Caf"u8, 0xE9, 0x80, .. "\n"u8];
        File.WriteAllBytes(project.PathOf(DbReadme), heading);
        File.WriteAllBytes(project.PathOf(WebReadme), heading);
        var result = project.Build();
        Assert.Contains(DbReadme, result.Written);
        CollectionAssert.AreEqual(heading, File.ReadAllBytes(project.PathOf(DbReadme))[..heading.Length]);

        // The web role's page has Chinese in it.
        Assert.Contains("README.md(0,0): error ANS0005: This file's encoding cannot hold", result.Log);
        CollectionAssert.AreEqual(heading, File.ReadAllBytes(project.PathOf(WebReadme)));
    }

    [TestMethod]
    public void AStrayByteInUtf8IsAnErrorAtItsLineAndNoGuess()
    {
        using var project = New();
        File.AppendAllBytes(project.PathOf(WebDefaults), [.. "web_title: Caf"u8, 0xE9]);
        Assert.Contains($"{WebDefaults}(5,15): error ANS1003", project.Build().Log);
        Assert.IsFalse(project.Has(WebSpec));
    }

    [TestMethod]
    public void TheFoldersNameAndTheCultureChangeNothing()
    {
        const string Folder = "my 100% \"İı\" it's;$(x) @(y)";
        var folder = OperatingSystem.IsWindows() ? Folder.Replace('"', '\'') : Folder;
        using var clean = Built();
        using var project = new TestProject([.. Shop.Files.Select(file => ($"{folder}/{file.Path}", file.Text))]);
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        var root = project.PathOf(folder);
        Assert.IsTrue(project.Build(project.Request() with { Settings = new BuildSettings(root, []) }).Succeeded);
        AssertSame(clean.Tree(), project.Tree(folder));
    }

    [TestMethod]
    public void BinaryTemplatesAreSkipped()
    {
        using var clean = Built();
        using var project = New();
        File.WriteAllBytes(project.PathOf("roles/web/templates/logo.png"), [0x89, 0, .. "{{ web_logo }}"u8]);
        Assert.AreEqual(clean.Build().Findings(), project.BuildWell().Findings());
        Assert.AreEqual(clean.Read(WebSpec), project.Read(WebSpec));
    }

    [TestMethod]
    public void AnEncryptedFileIsSkippedAndWhatItMayDefineIsNotRequired()
    {
        using var project = New();
        project.Append(DbTasks, Reading("db_password"));
        project.Write("roles/db/vars/main.yml", "$ANSIBLE_VAULT;1.1;AES256\n3031323334\n");
        Assert.Contains("ANS1005", project.BuildWell().Codes);
        Assert.DoesNotContain("required: true", project.Read(DbSpec));
    }
}
