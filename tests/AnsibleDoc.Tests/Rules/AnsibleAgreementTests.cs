using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

/// <summary>Holds the rules to what ansible-playbook does.</summary>
[TestClass]
public class AnsibleAgreementTests
{
    // The options of an entry point, and the role's defaults.
    private static readonly (string Options, string Defaults)[] Specs =
    [
        ("{}", ""),
        ("null", ""),
        ("[x]", ""),
        ("{x: null}", ""),
        ("{x: {}, description: Text}", ""),
        ("{x: {}, on: {}}", ""),
        ("{x: {type: string}}", "x: a"),
        ("{x: {type: null}}", "x: a"),
        ("{x: {type: list, elements: string}}", "x: [a]"),
        ("{x: {type: dict, elements: str}}", "x: {a: b}"),
        ("{x: {required: true, default: false}}", "x: a"),
        ("{x: {required: true, default: null}}", "x: a"),
        ("{x: {required: 'false'}}", ""),
        ("{x: {type: int, default: a}}", ""),
        ("{x: {type: int, default: '1'}}", ""),
        ("{x: {type: int, default: !unsafe '{{ y }}'}}", ""),
        ("{x: {type: int, default: !unsafe '{{ y }}'}}", "x: 1"),
        ("{x: {choices: {a: First}}}", ""),
        ("{x: {choices: a}}", ""),
        ("{x: {choices: [2, 3]}}", "x: 2"),
        ("{x: {choices: [yes, no]}}", "x: true"),
        ("{x: {choices: '{{ y }}'}}", "{x: a, y: [a]}"),
        ("{x: {choices: [a]}}", "x: null"),
        ("{x: {aliases: y}}", ""),
        ("{x: {aliases: [y]}}", ""),
        ("{x: {fallback: HOME}}", ""),
        ("{x: {no_log: true, type: list, default: [a]}}", ""),
        ("{x: {no_log: true, type: list, default: [a]}}", "x: [a]"),
        ("{x: {unknown: 1, context: {a: 1}}}", ""),
        ("{x: {type: list, options: {y: {required: true}}}}", "x: [{}]"),
        ("{x: {type: dict, options: {y: null}}}", "x: {}"),
        ("{x: {type: dict, options: {y: {type: int, default: a}}}}", "x: {}"),
        ("{x: {type: dict, required_if: [[y]], options: {y: {}}}}", "x: {}"),
        ("{x: {description: '{{ item }}'}}", "x: a"),
        ("{x: {description: '${#list}'}}", ""),
        ("{x: {description: '}} {{ y }}'}}", "y: a"),
        ("{x: {description: '{{ nothing | default(1) }}'}}", ""),
        ("{x: {description: '{% raw %}{{ item }}{% endraw %}'}}", ""),
        ("{x: {description: '{{ inventory_hostname }} {{ role_path }}'}}", ""),
        ("{x: {other: '{{ nothing }}'}}", ""),
        ("{'{{ x }}': {}}", ""),
    ];

    [TestMethod, OnEachAnsible]
    public void ASpecIsAnErrorExactlyWhenAnsibleRefusesIt(string version)
    {
        using var project = new TestProject();
        var play = "- hosts: localhost\n  gather_facts: false\n  tasks:\n";
        for (var index = 0; index < Specs.Length; index++)
        {
            project.Write($"roles/case{index}/meta/argument_specs.yml", $"argument_specs:\n  main:\n    options: {Specs[index].Options}\n");
            project.Write($"roles/case{index}/defaults/main.yml", Specs[index].Defaults);
            play += $"    - block: [include_role: {{name: case{index}}}]\n      rescue: [debug: {{msg: refused-{index}.}}]\n";
        }

        var errors = project.Build(Command.Validate).Diagnostics.Where(diagnostic => diagnostic.IsError).ToList();
        var output = RunPlay(version, project, play);
        var differences = Specs.Where(
            (_, index) =>
                output.Contains($"refused-{index}.", StringComparison.Ordinal)
                != errors.Any(error => error.Location.RelativeTo(project.Root).StartsWith($"roles/case{index}/", StringComparison.Ordinal))
        );
        Assert.IsEmpty(differences, string.Join('\n', differences));
    }

    [TestMethod, OnEachAnsible]
    public void WarnsExactlyWhenACallHidesAFact(string version) =>
        AssertWarnsExactlyWhen(
            version,
            "ANS5010",
            "saw-caller",
            [("tasks/main.yml", "- set_fact: {x#: role}\n- debug: {msg: 'saw-{{ x# }}-#.'}")],
            "roles: [{role: web#, x#: caller}]",
            "roles: [{role: web#, vars: {x#: caller}}]",
            "tasks: [{include_role: {name: web#}, vars: {x#: caller}}]",
            "tasks: [{import_role: {name: web#}, vars: {x#: caller}}]",
            "tasks: [{block: [include_role: {name: web#}], vars: {x#: caller}}]"
        );

    [TestMethod, OnEachAnsible]
    public void WarnsExactlyWhenAValueLeaks(string version) =>
        AssertWarnsExactlyWhen(
            version,
            "ANS5012",
            "saw-first-1",
            [
                ("defaults/main.yml", "{x: default, y: 0}"),
                ("tasks/main.yml", "- debug: {msg: 'saw-{{ x }}-{{ y }}-#.'}"),
                ("../app#/meta/main.yml", "dependencies: [{role: web#, vars: {x: first}}]"),
            ],
            "roles: [{role: web#, vars: {x: first}}, {role: web#, y: 1}]",
            "roles: [{role: web#, x: first}, {role: web#, y: 1}]",
            "roles: [app#, {role: web#, y: 1}]"
        );

    [TestMethod, OnEachAnsible]
    public void WarnsExactlyWhenAKeywordTakesAnInput(string version) =>
        AssertWarnsExactlyWhen(
            version,
            "ANS5023",
            "saw-nothing",
            [("tasks/main.yml", "- debug: {msg: \"saw-{{ port | default(timeout) | default(size) | default('nothing') }}-#.\"}")],
            "roles: [{role: web#, port: 8080}]",
            "roles: [{role: web#, timeout: 30}]",
            "roles: [{role: web#, size: 1}]",
            "roles: [{role: web#, vars: {port: 8080}}]"
        );

    [TestMethod, OnEachAnsible]
    public void WarnsExactlyWhenOmitIsRefused(string version) =>
        AssertWarnsExactlyWhen(
            version,
            "ANS5002",
            "refused",
            [("meta/argument_specs.yml", "argument_specs: {main: {options: {n: {type: int}, s: {}, c: {choices: [a]}, l: {type: list}}}}")],
            [
                .. ((string[])["n", "s", "c", "l"]).Select(name =>
                    "tasks: [{block: [{include_role: {name: web#}, vars: {"
                    + name
                    + ": '{{ nothing | default(omit) }}'}}], rescue: [debug: {msg: refused-#.}]}]"
                ),
            ]
        );

    [TestMethod, OnEachAnsible]
    public void WarnsExactlyWhenBlanksLoseAnArgument(string version) =>
        AssertWarnsExactlyWhen(
            version,
            "ANS5026",
            "saw-lost",
            [],
            [
                .. ((string[])["x#=one", "x# = one", "x#= one", "x# =one", "y= x#=one"]).Select(text =>
                    "tasks: [{set_fact: " + text + ", ignore_errors: true}, {debug: {msg: \"saw-{{ x# | default('lost', true) }}-#.\"}}]"
                ),
            ]
        );

    /// <summary>
    /// Runs each play with its own copy of a role, in a project that supports only this version. A <c>#</c> stands for the play's number.
    /// </summary>
    private static void AssertWarnsExactlyWhen(
        string version,
        string code,
        string symptom,
        (string Path, string Text)[] role,
        params string[] plays
    )
    {
        using var project = new TestProject(
            ("meta/runtime.yml", $"requires_ansible: '=={version}.*'"),
            ("galaxy.yml", "{namespace: a, name: b, version: 1.0.0}")
        );
        var playbook = "";
        for (var index = 0; index < plays.Length; index++)
        {
            string Numbered(string text) => text.Replace("#", $"{index}", StringComparison.Ordinal);
            project.Write($"roles/web{index}/tasks/main.yml", "[]");
            Array.ForEach(role, file => project.Write(Numbered($"roles/web#/{file.Path}"), Numbered(file.Text)));
            project.Write($"play{index}.yml", Numbered($"- {{hosts: localhost, gather_facts: false, {plays[index]}}}\n"));
            playbook += $"- import_playbook: play{index}.yml\n";
        }

        var output = RunPlay(version, project, playbook);
        var places = project
            .Build(Command.Validate)
            .Diagnostics.Where(found => found.Code == code)
            .SelectMany(found => found.Related.Append(found.Location))
            .ToList();
        var differences = plays.Where(
            (_, index) =>
                output.Contains($"{symptom}-{index}.", StringComparison.Ordinal)
                != places.Exists(place => Path.GetFileName(place.Path) == $"play{index}.yml")
        );
        Assert.IsEmpty(differences, $"{string.Join('\n', differences)}\n{output}");
    }

    private static string RunPlay(string version, TestProject project, string play)
    {
        project.Write("site.yml", play);
        var result = new AnsibleCore(version).Run("ansible-playbook", project.Root, "site.yml");
        Assert.AreEqual(0, result.ExitCode, result.All);
        return result.Output;
    }
}
