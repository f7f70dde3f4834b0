using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

[TestClass]
[DoNotParallelize]
public sealed class InventoryItemTests
{
    [TestMethod]
    [DataRow("", "hosts.ini inventories/old/hosts production")]
    [DataRow("""<AnsibleInventory Remove="production;inventories/old" />""", "hosts.ini")]
    [DataRow("""<AnsibleInventory Remove="@(AnsibleInventory)" /><AnsibleInventory Include="live.cfg" />""", "live.cfg")]
    public void TheBodyPicksTheInventories(string items, string expected)
    {
        string[] inventories = ["hosts.ini", "inventories/old/hosts", "live.cfg", "production"];
        using var files = new TestProject([
            ("roles/web/tasks/main.yml", "- debug: {var: web_port}\n"),
            ("roles/web/meta/argument_specs.yml", "argument_specs: {main: {options: {web_port: {type: int}}}}\n"),
            .. inventories.Select(path => (path, "[web]\nw1 web_port=eighty\n")),
        ]);
        using var project = new LoadedProject(
            files,
            $"<PropertyGroup><AnsibleSarifFile>out.sarif</AnsibleSarifFile></PropertyGroup><ItemGroup>{items}</ItemGroup>"
        );

        project.Build("Validate");

        Assert.AreEqual(expected, string.Join(' ', inventories.Where(path => files.Read("out.sarif").Contains($"\"{path}\""))));
    }
}
