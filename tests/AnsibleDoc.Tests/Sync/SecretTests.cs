using AnsibleDoc.Pipeline;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync;

/// <summary>Every secret here is <c>hunter2</c>, and no output may hold that word.</summary>
[TestClass]
public sealed class SecretTests
{
    private const string Secret = "hunter2";
    private const string NoLog = "web_login:\n  description: Mine.\n  no_log: true";

    [TestMethod]
    [DataRow("web_login", "web_other: hunter2\nweb_login: \"{{ web_other }}\"\n")]
    [DataRow("web_login", "web_other: hunter2\nweb_login: \"{{ web_none | default(web_other) | trim }}\"\n")]
    [DataRow("web_login", "web_other: {a: hunter2}\nweb_login: \"{{ web_other.a }}\"\n")]
    [DataRow("web_login", "web_other: &shared hunter2\nweb_login: *shared\n")]
    [DataRow("web_login", "web_other: 1\nweb_login: \"{{ web_none | default('hunter2') }}\"\n")]
    [DataRow("web_login | default('hunter2')", "web_other: 1\n")]
    [DataRow("web_login | default(web_other)", "web_other: hunter2\n")]
    public void MarkingAnOptionHidesWhatSuppliesIt(string read, string defaults)
    {
        using var role = WithEveryOutput($"{read}; web_other", defaults);
        role.Project.Build();
        Assert.Contains(Secret, string.Concat(Generated(role).Values));

        role.Replace(Spec, "      web_login:\n", "      web_login:\n        no_log: true\n");

        AssertNeverShown(role);
    }

    [TestMethod]
    [DataRow("web_admin_password", "web_admin_password: hunter2\n")]
    [DataRow("web_admin_password | default('hunter2')", "web_a: 1\n")]
    [DataRow("web_token", "web_a: hunter2\nweb_token: \"{{ web_a }}\"\n")]
    [DataRow("web_users", "web_users:\n  - {name: a, password: hunter2}\n")]
    [DataRow("web_db", "web_db: postgres://web:hunter2@db/web\n")]
    [DataRow("web_password", "web_password: !unsafe 'hunter2{{x'\n")]
    [DataRow("web_password", "web_password: !unsafe 'a{#hunter2'\n")]
    [DataRow("web_password", "web_a: x\nweb_password: \"hunter2-{{ web_a }}\"\n")]
    [DataRow("web_password", "web_a: x\nweb_password: \"{{ 'hunter2' ~ web_a }}\"\n")]
    [DataRow("web_tokens", "web_tokens: [hunter2]\n")]
    [DataRow("web_api_keys", "web_api_keys: {ci: hunter2}\n")]
    [DataRow("web_db_password", "web_db_password: {prod: hunter2}\n")]
    [DataRow("web_db_password", "web_db_password: {prod: {eu: [hunter2]}}\n")]
    [DataRow("web_flags", "web_flags: --set=password=hunter2\n")]
    [DataRow("web_db", "web_db: host=db password=hunter2\n")]
    [DataRow("web_env", "web_env: [DB_PASSWORD=hunter2]\n")]
    [DataRow("web_env", "web_env: [{name: DB_PASSWORD, value: hunter2}]\n")]
    public void ALiteralThatLooksSecretIsNotCopied(string read, string defaults)
    {
        using var role = WithEveryOutput(read, defaults);

        AssertNeverShown(role);
    }

    [TestMethod]
    [DataRow("- include_role: {name: db}\n  vars: {db_login: \"{{ web_a }}\"}\n", "web_a: hunter2\n")]
    [DataRow("- include_role: {name: db}\n", "db_login: hunter2\n")]
    public void WhatIsPassedToAnotherRolesNoLogOptionIsNotCopied(string tasks, string defaults)
    {
        using var role = WithEveryOutput("1", defaults);
        role[Tasks] = tasks;
        role.Project.Write("roles/db/tasks/main.yml", "- debug: {var: db_login}\n");
        role.Project.Write($"roles/db/{Spec}", SpecOf(("main", "db_login:\n  description: Mine.\n  no_log: true")));

        AssertNeverShown(role);
    }

    [TestMethod]
    [DataRow("web_login", NoLog + "\n  type: int")]
    [DataRow("web_login", NoLog + "\n  choices: [a, b]")]
    [DataRow("web_password", "web_password:\n  description: Mine.\n  type: int")]
    public void NoFindingQuotesASecretOfACallOrAnInventory(string name, string option)
    {
        using var role = WithEveryOutput(name, $"{name}: {Secret}\n", option);
        role.Project.Write("site.yml", $"- hosts: all\n  roles:\n    - role: web\n    - role: web\n      vars: {{{name}: {Secret}}}\n");
        role.Project.Write("inventory/hosts", "one\n");
        role.Project.Write("inventory/group_vars/all.yml", $"{name}: {Secret}\n");

        var result = role.Project.Build();

        Assert.IsFalse(result.Succeeded, result.Log);
        Assert.DoesNotContain(Secret, result.Log + role.Project.Read("out/findings.sarif"));
        Assert.DoesNotContain(Secret, role.Project.Build(Command.Explain).Log);
    }

    [TestMethod]
    public void ADisagreementShowsNeitherSecret()
    {
        using var role = new SyncedProject(
            "web_password",
            "web_password: hunter2\n",
            "web_password: {description: Mine., default: hunter3}"
        );

        Assert.DoesNotContain("hunter", role.Build("ANS4004").Log);
    }

    [TestMethod]
    public void ADiffHidesNoLineForANameThatHoldsTheSecret()
    {
        using var role = new SyncedProject("web_password; web_port", "web_password: web\n");

        Assert.Contains("+      web_port:", role.Project.Build(Command.Check).Log);
    }

    [TestMethod]
    public void NoLogFalseSaysThatANameOnlyLooksSecret()
    {
        using var role = new SyncedProject("web_token", "web_token: bearer\n");
        role.Build();
        Assert.IsNull(role.Field("web_token", "default"));

        role.Replace(Spec, "      web_token:\n", "      web_token:\n        no_log: false\n");
        role.Build();

        Assert.AreEqual("bearer", role.Field("web_token", "default"));
    }

    [TestMethod]
    [DataRow("web_admin_password: hunter2", "(hidden)")]
    [DataRow("zabbix_dbpassword: 123456", "(hidden)")]
    [DataRow("web_api_key: abc", "(hidden)")]
    [DataRow("web_password_hash: $6$abc", "(hidden)")]
    [DataRow("web_tls: \"-----BEGIN RSA PRIVATE KEY-----\"", "(hidden)")]
    [DataRow("web_passwords: {ann: abc}", "{ann: (hidden)}")]
    [DataRow("web_passwords: {user: abc}", "{user: (hidden)}")]
    [DataRow("web_passphrase: {prod: abc}", "{prod: (hidden)}")]
    [DataRow("WEB_TOKENS: {ci: [abc]}", "{ci: [(hidden)]}")]
    [DataRow("web_api_key: {prod: {name: ci, text: abc}}", "{prod: {name: ci, text: (hidden)}}")]
    [DataRow("web_private_key: {size: 4096}", "{size: 4096}")]
    [DataRow("web_db: {user: ann, pass: abc}", "{user: ann, pass: (hidden)}")]
    [DataRow("web_password: \"{{ 'abc' | password_hash('sha512') }}\"", "(hidden)")]
    [DataRow("web_password: !vault abc", "(encrypted)")]
    [DataRow("web_password_min_length: 12", "12")]
    [DataRow("web_token_file: /etc/x", "/etc/x")]
    [DataRow("web_private_key: /etc/ssl/web.key", "/etc/ssl/web.key")]
    [DataRow("web_reset_password: yes", "yes")]
    [DataRow("web_update_password: on_create", "on_create")]
    [DataRow("web_proxy_pass: backend", "backend")]
    [DataRow("web_shared_secret: disable", "disable")]
    [DataRow("web_sort_key: name", "name")]
    [DataRow("web_password: ''", "\"\"")]
    [DataRow("web_password: \"{{ vault_web_password }}\"", "\"{{ vault_web_password }}\"")]
    [DataRow("web_db: \"postgres://web:{{ web_password }}@db\"", "\"postgres://web:{{ web_password }}@db\"")]
    [DataRow("web_private_key: \"{{ web_dir }}/tls.key\"", "\"{{ web_dir }}/tls.key\"")]
    [DataRow("web_token: \"{{ web_a }}:{{ web_b }}\"", "\"{{ web_a }}:{{ web_b }}\"")]
    [DataRow("web_credentials: {user: ann, word: abc}", "{user: ann, word: (hidden)}")]
    [DataRow("web_url: https://web/?a=b&token=abcd", "(hidden)")]
    [DataRow("web_flags: use_token=true password=$WORD", "use_token=true password=$WORD")]
    [DataRow("web_server_tokens: Prod", "Prod")]
    public void ANameOrAFormMakesASecret(string definition, string shown)
    {
        var entry = ((YamlMapping)YamlReader.Read(new SourceText("", definition)).Root).Entries[0];

        Assert.AreEqual(shown, new Secrets().Show(entry.Name, entry.Value));
    }

    private static SyncedProject WithEveryOutput(string reads, string defaults, string options = null)
    {
        var role = new SyncedProject(reads, defaults, options);
        role.Properties["AnsibleGenerateDocs"] = "true";
        role.Properties["AnsibleDocsFormat"] = "md,rst,html,json";
        role.Properties["AnsibleSchemaDir"] = "out";
        role.Properties["AnsibleSarifFile"] = "out/findings.sarif";
        return role;
    }

    private static Dictionary<string, string> Generated(SyncedProject role) =>
        Expected
            .FilesIn(role.Project.Root)
            .Where(file =>
                file.Key is not ($"roles/web/{Defaults}" or $"roles/web/{Tasks}") && !file.Key.StartsWith("obj", StringComparison.Ordinal)
            )
            .ToDictionary();

    private static void AssertNeverShown(SyncedProject role)
    {
        BuildResult[] runs =
        [
            role.Project.Build(Command.Check),
            role.Project.Build(Command.Preview),
            role.Project.Build(detail: Detail.Trace),
            role.Project.Build(Command.Explain),
        ];

        Assert.IsTrue(runs[2].Succeeded, runs[2].Log);
        Array.ForEach(runs, run => Assert.DoesNotContain(Secret, run.Log));
        Assert.IsEmpty(
            Generated(role).Where(file => file.Value.Contains(Secret, StringComparison.Ordinal)).Select(file => file.Key).ToList()
        );
        Assert.IsEmpty(role.Project.Build().Written);
    }
}
