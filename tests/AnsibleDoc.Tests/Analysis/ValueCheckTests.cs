using System.Text.Json;
using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Tests.Yaml;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public class ValueCheckTests
{
    private const string Judge = """
        import json, sys
        from ansible.module_utils.common.arg_spec import ArgumentSpecValidator
        from ansible.parsing.utils.yaml import from_yaml

        def passes(option, value):
            try:
                return not ArgumentSpecValidator({"x": from_yaml("v: " + option)["v"]}).validate({"x": from_yaml("v: " + value)["v"]}).error_messages
            except Exception:
                return False

        print(json.dumps([passes(*pair) for pair in json.load(sys.stdin)]))
        """;

    private static readonly string[] Values =
    [
        "null",
        "''",
        "' '",
        "word",
        "true",
        "false",
        "0",
        "1",
        "2",
        "-3",
        "0755",
        "1.0",
        "0.0",
        "2.0",
        "1.5",
        "-1.5",
        "1.0e+20",
        ".nan",
        "2020-01-01",
        "'5'",
        "' 5 '",
        "'-5'",
        "'+5'",
        "'0755'",
        "'1_000'",
        "'1.0'",
        "'1.5'",
        "'1e3'",
        "'.5'",
        "'5.'",
        "'0x1F'",
        "'nan'",
        "'٣'",
        "'1 2'",
        "'yes'",
        "' No '",
        "'T'",
        "'oN'",
        "'1'",
        "'0'",
        "'maybe'",
        "'a,b'",
        "[]",
        "[1, 2]",
        "[a]",
        "[null]",
        "{}",
        "{a: 1}",
        "'{}'",
        "'{\"a\": true}'",
        "\"{'a': True}\"",
        "\"{'a': true}\"",
        "'{a: 1}'",
        "'{broken'",
        "'a=1 b=2'",
        "'a=1,b=\"x y\"'",
        "'a=1 b'",
        "'[1]'",
        "10K",
        "10k",
        "10KB",
        "10Kb",
        "'10 MB'",
        "'10 MiB'",
        "1.5G",
        "'1 kilobyte'",
        "'1 megabit'",
        "10X",
        "-1K",
        "10B",
        "10b",
        "'10K extra'",
        "K",
    ];

    private static readonly (string Option, string[] Values)[] Pairs =
    [
        ("{required: true}", ["null", "''", "a"]),
        ("{type: int, required: true}", ["null", "''", "1"]),
        ("{type: raw, required: true}", ["null"]),
        ("{type: path, default: /x}", ["null"]),
        ("{type: bool, default: false}", ["null", "'no'"]),
        ("{type: list, default: []}", ["null"]),
        ("{choices: [a, b]}", ["a", "A", "c", "''", "null", "[a]", "1"]),
        ("{choices: [a, '', null]}", ["''", "null", "' '"]),
        ("{choices: [2, 3]}", ["2", "'2'"]),
        ("{choices: ['2', '1.5', '493', '2020-01-01']}", ["2", "1.50", "0755", "2020-01-01", "2.0"]),
        ("{type: int, choices: [1, 2]}", ["2", "'2'", "3", "true", "2.0", "' 1'"]),
        ("{type: int, choices: ['1']}", ["1", "'1'"]),
        ("{type: float, choices: [1, 2.5]}", ["1.0", "'2.50'", "3"]),
        ("{choices: ['yes', 'no']}", ["true", "false", "'True'", "'true'", "'yes'"]),
        ("{choices: ['yes', 'on', 'no']}", ["true", "false"]),
        ("{choices: [yes, no]}", ["true", "'yes'", "'False'"]),
        ("{choices: ['Yes', 'No']}", ["true", "'Yes'"]),
        ("{choices: [true, 1, auto]}", ["true", "1", "false"]),
        ("{type: bool, choices: [true]}", ["'yes'", "false", "1"]),
        ("{type: bool, choices: ['true', 'false']}", ["true", "'true'"]),
        ("{type: raw, choices: [1, a, {k: v}]}", ["true", "'1'", "[1, a]", "[b]", "{k: v}", "{k: w}"]),
        ("{type: bytes, choices: [1024]}", ["1K", "2K"]),
        ("{type: path, choices: [/a]}", ["/a", "/b"]),
        ("{choices: []}", ["a", "''"]),
        ("{type: list, choices: [a, b]}", ["[]", "[a, b]", "[a, c]", "'a,b'", "'a, b'", "''", "null", "[1]"]),
        ("{type: list, elements: str, choices: ['1', 'yes']}", ["[1]", "[true]", "1"]),
        ("{type: list, elements: int, choices: [1, 2]}", ["['1', 2]", "'1,2'", "[3]"]),
        ("{type: list, elements: str}", ["[1, {a: 1}, [b]]", "[null]", "''"]),
        ("{type: list, elements: int}", ["[1, '2']", "[a]", "[null]", "''", "5", "[1.5]"]),
        ("{type: list, elements: bool}", ["['yes', 0]", "[2]", "true"]),
        ("{type: list, elements: dict}", ["[{a: 1}]", "['']", "['a=1']", "[[]]", "{a: 1}", "[null]"]),
        ("{type: list, elements: list}", ["[[1], a]", "[{}]"]),
        ("{type: list, elements: raw}", ["[null, 1]"]),
        ("{type: dict, options: {}}", ["{}", "{a: 1}", "null"]),
        (
            "{type: dict, options: {a: {type: int}, b: {choices: [x]}}}",
            ["{a: 1}", "{a: x}", "{a: null}", "{b: null}", "{c: 1}", "'a=1 b=x'", "'a=x'", "'{\"b\": \"y\"}'", "{1: 1}"]
        ),
        ("{type: dict, options: {a: {required: true, aliases: [b]}}}", ["{}", "null", "{a: 1}", "{b: 1}", "{a: null}"]),
        ("{type: dict, apply_defaults: true, options: {a: {required: true}}}", ["null", "{a: 1}"]),
        ("{type: dict, options: {a: {type: dict, apply_defaults: true, options: {b: {required: true}}}}}", ["{}", "{a: {b: 1}}"]),
        (
            "{type: dict, options: {a: {type: dict, options: {b: {type: list, elements: int}}}}}",
            ["{a: {b: [1]}}", "{a: {b: [x]}}", "{a: {c: 1}}", "{a: []}"]
        ),
        ("{type: list, options: {a: {required: true}}}", ["[{}]", "[{b: 1}]"]),
        ("{type: raw, options: {a: {required: true}}}", ["{}"]),
        (
            "{type: list, elements: dict, options: {a: {type: int, required: true}}}",
            ["[]", "[{a: 1}]", "[{a: 1}, {}]", "['a=1']", "[{a: 1, b: 2}]"]
        ),
        ("{type: dict, mutually_exclusive: [[a, b]], options: {a: {}, b: {default: x}}}", ["{a: 1}", "{a: 1, b: 1}", "{a: 1, b: null}"]),
        ("{type: dict, required_together: [[a, b]], options: {a: {}, b: {}}}", ["{}", "{a: 1}", "{a: 1, b: null}"]),
        ("{type: dict, required_together: [[a, b]], options: {a: {}, b: {default: x}}}", ["{}", "{a: 1}"]),
        ("{type: dict, required_one_of: [[a, b]], options: {a: {}, b: {}}}", ["{}", "{a: null}", "{b: 1}"]),
        (
            "{type: dict, required_if: [[a, true, [b, c]]], options: {a: {type: bool}, b: {}, c: {}}}",
            ["{a: 'yes'}", "{a: true, b: 1}", "{a: true, b: 1, c: 1}", "{a: false}"]
        ),
        ("{type: dict, required_if: [[a, x, [b, c], true]], options: {a: {default: x}, b: {}, c: {}}}", ["{}", "{c: 1}", "{a: y}"]),
        (
            "{type: dict, required_by: {a: b, b: [c]}, options: {a: {}, b: {}, c: {}}}",
            ["{a: 1}", "{a: null}", "{a: 1, b: 1, c: null}", "{a: 1, b: 1, c: 1}"]
        ),
        ("{type: list, elements: dict, required_one_of: [[a, b]], options: {a: {}, b: {}}}", ["[{a: 1}]", "[{a: 1}, {}]"]),
    ];

    [TestMethod, OnEachAnsible]
    public void AgreesWithAnsible(string version)
    {
        var cases = OptionTypeNames
            .All.Select(type => (Option: $"{{type: {type}}}", Values))
            .Concat(Pairs)
            .SelectMany(row => row.Values.Select(value => new[] { row.Option, value }))
            .ToList();
        var answer = JsonElement.Parse(new AnsibleCore(version).Python(Judge, JsonSerializer.Serialize(cases)));
        var installed = SupportedVersions.Parse($"=={version}.*").Value;
        var differences = cases
            .Zip(answer.EnumerateArray())
            .Where(pair =>
                Faults(pair.First[0], pair.First[1]).Any(fault => fault.RefusedBy.HasFlag(installed)) == pair.Second.GetBoolean()
            )
            .Select(pair => $"{pair.First[0]} with {pair.First[1]}: Ansible {(pair.Second.GetBoolean() ? "accepts" : "refuses")}");
        Assert.AreEqual(cases.Count, answer.GetArrayLength());
        Assert.AreEqual("", string.Join('\n', differences));
    }

    [TestMethod]
    [DataRow("{type: int}", "2.0", "2.17 and earlier")]
    [DataRow("{type: int, default: 1}", "null", "2.15")]
    [DataRow("{required: true}", "null", "2.15 to")]
    [DataRow("{type: bool}", "'{{ omit }}'", "2.18 and earlier")]
    public void NamesTheVersionsWhereTheyDiffer(string option, string value, string versions)
    {
        var fault = Faults(option, value).Single();
        Assert.IsFalse(fault.IsCertain);
        Assert.Contains(versions, fault.Message);
    }

    [TestMethod]
    [DataRow("{type: int, choices: [1]}", "'{{ port }}'")]
    [DataRow("{type: list, elements: int, choices: [1]}", "[1, '{{ port }}']")]
    [DataRow("{type: list, choices: [a]}", "['{{ name }}']")]
    [DataRow("{choices: [a, '{{ other }}']}", "b")]
    [DataRow("{choices: '{{ names }}'}", "b")]
    [DataRow("{type: dict, options: {a: {required: true}}}", "{'{{ key }}': 1}")]
    [DataRow("{type: dict, mutually_exclusive: [[a, b]], options: {a: {}, b: {}}}", "{a: 1, b: '{{ b | default(omit) }}'}")]
    public void NeverGuessesAtATemplate(string option, string value) => Assert.IsEmpty(Faults(option, value));

    [TestMethod]
    [DataRow("{type: int, no_log: true}", "hunter2")]
    [DataRow("{no_log: true, choices: [a]}", "hunter2")]
    [DataRow("{type: dict, no_log: true, options: {a: {type: int}}}", "{a: hunter2, hunter2: 1}")]
    [DataRow("{type: dict, options: {a: {no_log: true}}}", "'a=hunter2 b'")]
    public void KeepsHiddenValuesOutOfMessages(string option, string value)
    {
        var faults = Faults(option, value);
        Assert.IsNotEmpty(faults);
        Assert.DoesNotContain("hunter2", string.Concat(faults.Select(fault => fault.Message)));
    }

    private static IReadOnlyList<ValueFault> Faults(string option, string value) =>
        ValueCheck.Faults("x", Read(value), SpecOption.Of("x", Read(option)));

    private static YamlNode Read(string text) => YamlReaderTests.Read($"v: {text}").Root["v"];
}
