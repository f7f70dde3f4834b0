using System.Text;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

/// <summary>Examples that the text of docs/diagnostics.md cannot hold.</summary>
[TestClass]
public class ReadingDiagnosticsTests
{
    private const string Defaults = "roles/web/defaults/main.yml";

    [TestMethod]
    [Shows("ANS1003")]
    public void ABinaryFileIsUnreadable() => Assert.Contains("ANS1003", CodesFor([0x7F, 0x45, 0x4C, 0x46, 0, 0, 0, 0, 0xFF, 0, 0]));

    [TestMethod]
    [Shows("ANS1004")]
    public void AnotherEncodingIsReadWithAWarning() =>
        Assert.AreEqual("ANS1004", CodesFor(Encoding.Latin1.GetBytes("web_owner: René\n")).Single());

    private static string[] CodesFor(byte[] defaults)
    {
        using var project = new TestProject((Defaults, ""));
        File.WriteAllBytes(project.PathOf(Defaults), defaults);
        return project.Build().Codes;
    }
}
