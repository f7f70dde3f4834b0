using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Projects;

[TestClass]
public class InventoryErrorTests
{
    private const string Spec = "argument_specs: {main: {short_description: Web., options: {web_port: {type: int, description: Port.}}}}\n";

    /// <summary>Each project has a value that the spec refuses. It is an error only in those where Ansible stops at it.</summary>
    [TestMethod, OnEachAnsible]
    public void AnErrorIsAValueThatAnsibleRefuses(string version)
    {
        (string Path, string Text)[][] variants =
        [
            [],
            [("host_vars/web1.yml", "web_port: 80\n")],
            [("site.yml", "- {hosts: web, gather_facts: false, pre_tasks: [set_fact: {web_port: 80}], roles: [web]}\n")],
        ];
        foreach (var variant in variants)
        {
            using var project = new TestProject([
                ("roles/web/meta/argument_specs.yml", Spec),
                ("roles/web/tasks/main.yml", "- debug: {msg: '{{ web_port | default(80) }}'}\n"),
                ("hosts", "[web]\nweb1 ansible_connection=local\n"),
                ("group_vars/web.yml", "web_port: http\n"),
                ("site.yml", "- {hosts: web, gather_facts: false, roles: [web]}\n"),
                .. variant,
            ]);
            var run = new AnsibleCore(version).Run("ansible-playbook", project.Root, "-i", "hosts", "site.yml");
            Assert.AreEqual(variant.Length == 0, run.Output.Contains("unable to convert to int"), run.Output + run.Error);
            Assert.Contains(run.ExitCode == 0 ? "ANS8002" : "ANS8001", project.Build(Command.Validate).Codes);
        }
    }

    [TestMethod, OnEachAnsible]
    public void AnInventoryWithAnErrorIsOneThatAnsibleDrops(string version)
    {
        var inventories = new Dictionary<string, string>
        {
            ["stray-word"] = "[web]\nweb1 motd=Hello there\n",
            ["open-quote"] = "[web]\nweb1 motd='Hello\n",
            ["undeclared-vars"] = "[wbe:vars]\na=1\n",
            ["undeclared-child"] = "[site:children]\nnobody\n",
            ["no-equals"] = "[web]\n[web:vars]\nmotd\n",
            ["kind"] = "[web:var]\n",
            ["blank"] = "[web servers]\n",
            ["range"] = "[web]\nweb[01:5]\n",
            ["cycle"] = "[a:children]\nb\n[b:children]\na\n",
            ["list.yml"] = "web:\n  hosts:\n    - web1\n",
            ["sound"] = "[later:vars]\na=1\n[later]\nweb[a:b]:22 motd='Hello there'\n",
        };
        using var project = new TestProject([("roles/web/tasks/main.yml", ""), .. inventories.Select(file => (file.Key, file.Value))]);
        var listed = new AnsibleCore(version).Run(
            "ansible-inventory",
            project.Root,
            ["--list", .. inventories.Keys.Select(name => $"--inventory={name}")]
        );
        var warnings = string.Concat(listed.Error.Where(letter => !char.IsWhiteSpace(letter)));
        foreach (var name in inventories.Keys)
        {
            project.Write("ansible.cfg", $"[defaults]\ninventory = {name}\n");
            var isRefused = project.Build(Command.Validate).Diagnostics.Any(found => found is { Code: "ANS1009", IsError: true });
            Assert.AreEqual(name != "sound", isRefused, name);
            Assert.AreEqual(
                isRefused,
                warnings.Contains($"/{name}asaninventorysource", StringComparison.Ordinal),
                $"{name}\n{listed.Error}"
            );
        }
    }
}
