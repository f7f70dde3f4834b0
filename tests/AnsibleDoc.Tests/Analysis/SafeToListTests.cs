namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public class SafeToListTests
{
    private const string Tasks =
        "- command: echo {{ given }}\n  register: stats\n- include_vars: late.yml\n@vars/late.yml\n__late: 1\n@vars/main.yml\nown: {a: 1}\n";
    private const string Others =
        "@defaults/main.yml\nblank:\nempty: []\nkind: a\nsecret: \"{{ lookup('pipe', 'id') }}\"\nloose: '{{ absent }}'\nx: ";

    [TestMethod]
    [DataRow("'{{ stats.results | first }}'", "SetLater")]
    [DataRow("'{{ __late }}'", "SetLater")]
    [DataRow("[{deep: '{{ absent }}'}]", "MayBeAbsent")]
    [DataRow("'{{ loose }}'", "MayBeAbsent")]
    [DataRow("'{{ absent if kind == 1 else 2 }}'", "MayBeAbsent")]
    [DataRow("'{{ absent | lower | default(1) }}'", "MayBeAbsent")]
    [DataRow("\"{{ absent | default('') is version('1', '>') }}\"", "MayBeAbsent")]
    [DataRow("'{{ absent is none }}'", "MayBeAbsent")]
    [DataRow("'{{ absent | d(1) is string or (absent is defined and absent is none) }}'", null)]
    [DataRow("'{{ given.key }}'", "MissingKey")]
    [DataRow("'{{ empty | first }}'", "MissingKey")]
    [DataRow("'{{ own[ansible_os_family] }}'", "MissingKey")]
    [DataRow("'{{ blank | length }}'", "Null")]
    [DataRow("\"{{ lookup('password', '/p') }}\"", "Lookup")]
    [DataRow("'{{ secret | default(1) }}'", "Lookup")]
    [DataRow("'{{ item.name }}'", "LoopItem")]
    [DataRow("!vault |\n  $ANSIBLE_VAULT;1.1;AES256", "Vault")]
    [DataRow("'{{ ansible_default_ipv4.address }}'", "Fact")]
    [DataRow("\"{{ ansible_facts['lsb'] }}\"", "Fact")]
    [DataRow("'{{ groups.db }}'", "Fact")]
    [DataRow("'{{ undef() }}'", "Undefined")]
    [DataRow("'{{ x | default(1) }}'", "Broken")]
    [DataRow("'{{ given }}/{{ kind }}/{{ own[kind] }}/{{ role_path }}'", null)]
    [DataRow("'{{ stats.rc | default(0) }}{{ loose | d(1) }}'", null)]
    [DataRow("'{{ absent.a if absent.a is defined else empty[0] if empty else 0 }}'", null)]
    [DataRow("\"{{ lookup('env', 'HOME') }}/{{ ansible_facts['system'] }}/{{ ansible_fqdn.split('.')[0] }}\"", null)]
    [DataRow("!unsafe '{{ absent }}'", null)]
    public void JudgesADefault(string value, string hazard) =>
        Assert.AreEqual(hazard, WebRole.Analyze(Tasks + Others + value).Input("x").UnsafeToList?.Kind.ToString());

    [TestMethod]
    public void AFactIsUnsafeWhenTheRoleGathersItItself() =>
        Assert.AreEqual("x?", WebRole.Analyze("- setup:\n@defaults/main.yml\nx: '{{ ansible_system }}'").Inputs());

    [TestMethod]
    public void AVarThatTheSpecListsByHandIsJudgedToo()
    {
        using var project = WebRole.Create(
            "- command: id\n  register: who\n- debug: msg={{ x }}\n@vars/main.yml\nx: '{{ who.stdout }}'\n"
                + "@meta/argument_specs.yml\nargument_specs: {main: {options: {x: {description: X.}}}}"
        );
        Assert.Contains("ANS2013", project.Build().Codes);
    }

    [TestMethod]
    public void ADependencyLendsItsDefaults() =>
        Assert.AreEqual(
            "x",
            WebRole
                .Analyze(
                    "- ping:\n@defaults/main.yml\nx: '{{ port }}'\n@meta/main.yml\ndependencies: [db]\n@../db/defaults/main.yml\nport: 1"
                )
                .Inputs()
        );

    [TestMethod]
    public void MainListsEveryInlineParameter() =>
        Assert.AreEqual(
            "ansible_user extra",
            WebRole.Analyze("- ping:\n@../../site.yml\n- hosts: all\n  roles: [{role: web, tags: a, extra: 1, ansible_user: u}]").Inputs()
        );

    [TestMethod]
    public void MainIsNotCreatedWhenAnInlineParameterIsUnsafe()
    {
        var analysis = WebRole.Analyze(
            "- ping:\n@defaults/main.yml\nx: '{{ item }}'\n@../db/meta/main.yml\ndependencies: [{role: web, x: 1}]"
        );
        Assert.IsNotNull(analysis.EntryPoints[0].UnsafeToCreate);
        Assert.AreEqual("ANS3001", analysis.Diagnostics.Single().Code);
    }

    [TestMethod]
    public void APlayVariableThatNeedsATaskOfTheRoleStaysLazy() =>
        Assert.AreEqual(
            "x?",
            WebRole
                .Analyze(
                    "- ping:\n  register: out\n- debug: msg={{ x }}\n@../../site.yml\n- hosts: all\n  vars: {x: '{{ out.ping }}'}\n  roles: [web]"
                )
                .Inputs()
                .Replace("!", "", StringComparison.Ordinal)
        );

    [TestMethod]
    public void AnArgumentThatMayBeUndefinedStaysLazy() =>
        Assert.AreEqual(
            "tls x?",
            WebRole
                .Analyze(
                    "- debug: msg={{ x }}\n  when: tls\n@defaults/main.yml\ntls: false\n@../app/tasks/main.yml\n- include_role: {name: web}\n  vars: {x: '{{ app_cert }}'}"
                )
                .Inputs()
        );
}
