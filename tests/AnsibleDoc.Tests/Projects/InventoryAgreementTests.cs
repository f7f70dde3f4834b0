using AnsibleDoc.Files;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Projects;

/// <summary>Each host's groups and merged variables, against <c>ansible-inventory --list</c>.</summary>
[TestClass]
public class InventoryAgreementTests
{
    [TestMethod, OnEachAnsible]
    public void AnIniInventoryIsTypedAndMergedAsByAnsible(string version)
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Projects/ini"));
        AssertAgrees(project, version);
    }

    [TestMethod, OnEachAnsible]
    public void FoldersAndSourcesAreLayeredAsByAnsible(string version)
    {
        using var project = TestProject.CopyOf(Repository.Fixture("Projects/layers"));
        AssertAgrees(project, version);
    }

    [TestMethod, OnEachAnsible]
    public void ARandomInventoryIsMergedAsByAnsible(string version)
    {
        using var project = new TestProject([.. RandomInventory(new Random(version == AnsibleCore.Older ? 1 : 2))]);
        AssertAgrees(project, version);
    }

    // Twenty groups in a random hierarchy, and each of a hundred names given in a few random places.
    private static IEnumerable<(string Path, string Text)> RandomInventory(Random random)
    {
        var groups = Enumerable.Range(0, 20).Select(_ => $"g{random.Next(1000)}").Distinct().ToList();
        var hosts = Enumerable.Range(0, 12).Select(number => $"h{number}").ToList();
        IEnumerable<string> Some(IEnumerable<string> items, int oneIn) => [.. items.Where(_ => random.Next(oneIn) == 0)];
        string Values(string place, string sign, string joint) =>
            string.Join(joint, Some(Enumerable.Range(0, 100).Select(number => $"v{number}{sign}{place}"), 8));

        var sections = groups.Select(
            (group, index) =>
                $"[{group}]\n{string.Join('\n', Some(hosts, 4))}\n[{group}:children]\n{string.Join('\n', Some(groups.Skip(index + 1), 7))}\n"
                + $"[{group}:vars]\nansible_group_priority={random.Next(3)}\n{Values($"in_{group}", "=", "\n")}\n"
        );
        var lines = hosts.Select(host => $"{host} {Values($"in_{host}", "=", " ")}\n");
        yield return ("ansible.cfg", "[defaults]\ninventory = inventory/hosts\n");
        yield return ("inventory/hosts", $"{string.Concat(lines)}{string.Concat(sections)}[all:vars]\n{Values("in_all", "=", "\n")}\n");
        foreach (var folder in (string[])["inventory", "playbooks"])
        {
            foreach (
                var owner in Some(groups, 2)
                    .Append("all")
                    .Select(group => $"group_vars/{group}")
                    .Concat(Some(hosts, 2).Select(host => $"host_vars/{host}"))
            )
            {
                yield return ($"{folder}/{owner}.yml", Values($"{folder}/{owner}", ": ", "\n") + "\n");
            }
        }
    }

    private static void AssertAgrees(TestProject project, string version)
    {
        var playbooks = Directory.CreateDirectory(project.PathOf("playbooks")).FullName;
        var listed = new AnsibleCore(version).Run("ansible-inventory", project.Root, "--list", "--playbook-dir", playbooks);
        Assert.AreEqual(0, listed.ExitCode, listed.Error);
        var theirs = YamlReader.Read(new SourceText("", listed.Output)).Root;

        var view = ProjectView.Whole(project.Layout(), project.Settings, new FileReader());
        var inventory = view.Inventories.Single();
        var values = view.InventorySources.SelectMany(source => source.Values).ToList();
        CollectionAssert.AreEquivalent(
            HostsOf(theirs, Inventory.All).Distinct().ToList(),
            inventory.Hosts.Select(host => host.Name).ToList(),
            listed.Error
        );
        foreach (var group in inventory.Groups.Keys)
        {
            CollectionAssert.AreEquivalent(
                HostsOf(theirs, group).Distinct().ToList(),
                inventory.Select(group).Select(host => host.Name).ToList(),
                group
            );
        }

        foreach (var host in inventory.Hosts)
        {
            var merged = new YamlMapping([
                .. Precedence.ForHost(values, inventory, host, playbooks).Select(value => new YamlEntry(value.Name, value.Value)),
            ]);
            Assert.AreEqual(
                YamlValues.Canonical(theirs["_meta"]["hostvars"][host.Name] ?? YamlMapping.Empty),
                YamlValues.Canonical(merged),
                host.Name
            );
        }
    }

    private static IEnumerable<string> HostsOf(YamlNode listing, string group) =>
        (listing[group]?["hosts"]?.AsList ?? [])
            .Select(host => host.AsText)
            .Concat((listing[group]?["children"]?.AsList ?? []).SelectMany(child => HostsOf(listing, child.AsText)));
}
