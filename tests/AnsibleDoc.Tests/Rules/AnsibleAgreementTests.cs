using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Rules;

/// <summary>Holds the rules to what the installed ansible-playbook does.</summary>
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

    [TestMethod]
    public void ASpecIsAnErrorExactlyWhenAnsibleRefusesIt()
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
        var output = RunPlay(project, play);
        var differences = Specs.Where(
            (_, index) =>
                output.Contains($"refused-{index}.", StringComparison.Ordinal)
                != errors.Any(error => error.Location.RelativeTo(project.Root).StartsWith($"roles/case{index}/", StringComparison.Ordinal))
        );
        Assert.IsEmpty(differences, string.Join('\n', differences));
    }

    [TestMethod]
    [DataRow("roles: [{role: web, x: caller}]")]
    [DataRow("roles: [{role: web, vars: {x: caller}}]")]
    [DataRow("tasks: [{include_role: {name: web}, vars: {x: caller}}]")]
    [DataRow("tasks: [{import_role: {name: web}, vars: {x: caller}}]")]
    [DataRow("tasks: [{block: [include_role: {name: web}], vars: {x: caller}}]")]
    public void WarnsExactlyWhenACallHidesAFact(string call)
    {
        using var project = new TestProject(("roles/web/tasks/main.yml", "- set_fact: {x: role}\n- debug: {msg: 'saw-{{ x }}'}\n"));
        var output = RunPlay(project, $"- hosts: localhost\n  gather_facts: false\n  {call}\n");
        Assert.AreEqual(
            output.Contains("saw-caller", StringComparison.Ordinal),
            project.Build(Command.Validate).Codes.Contains("ANS5010"),
            output
        );
    }

    [TestMethod]
    [DataRow("[{role: web, vars: {x: first}}, {role: web, y: 1}]")]
    [DataRow("[{role: web, x: first}, {role: web, y: 1}]")]
    [DataRow("[app, {role: web, y: 1}]")]
    public void WarnsExactlyWhenAValueLeaks(string roles)
    {
        using var project = new TestProject(
            ("roles/web/defaults/main.yml", "{x: default, y: 0}"),
            ("roles/web/tasks/main.yml", "- debug: {msg: 'saw-{{ x }}-{{ y }}'}\n"),
            ("roles/app/meta/main.yml", "dependencies: [{role: web, vars: {x: first}}]")
        );
        var output = RunPlay(project, $"- hosts: localhost\n  gather_facts: false\n  roles: {roles}\n");
        Assert.AreEqual(
            output.Contains("saw-first-1", StringComparison.Ordinal),
            project.Build(Command.Validate).Codes.Contains("ANS5012"),
            output
        );
    }

    private static string RunPlay(TestProject project, string play)
    {
        project.Write("site.yml", play);
        var result = Tool.Run(Tool.Require("ansible-playbook"), project.Root, "site.yml");
        Assert.AreEqual(0, result.ExitCode, result.All);
        return result.Output;
    }
}
