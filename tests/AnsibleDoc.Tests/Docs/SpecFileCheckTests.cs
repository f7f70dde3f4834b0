using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Standalone;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Tests.Docs;

[TestClass]
public class SpecFileCheckTests
{
    private const string Head = "argument_specs:\n  site:\n    short_description: Set up\n    ";

    [TestMethod]
    [DataRow("options: {}\n    options_schema: {type: object}", "ANS7202", 5)]
    [DataRow("output_schema: {}\n    output_schema_file: a.yml", "ANS7202", 5)]
    [DataRow("examples: [{short_description: One}]", "ANS7201", 4)]
    [DataRow("author: [{name: a}]", "ANS7201", 4)]
    [DataRow("options_schema: a.yml", "ANS7201", 4)]
    [DataRow("options_schema: {type: array}", "ANS7204", 4)]
    [DataRow("options_schema:\n      properties:\n        a: {type: text}", "ANS7204", 6)]
    [DataRow("options_schema_file: missing.yml", "ANS7204", 4)]
    [DataRow("options_schema_file: schema.txt", "ANS7204", 4)]
    [DataRow("options_schema: {$ref: '#/definitions/gone'}", "ANS7204", 4)]
    [DataRow("options_schema: {$ref: '#'}", "ANS7204", 4)]
    [DataRow("options_schema: {$defs: {a: {allOf: [{$ref: '#/$defs/b'}]}, b: {not: {$ref: '#/$defs/a'}}}}", "ANS7204", 4)]
    [DataRow("options_schema: {$ref: 'https://example.invalid/a.json'}", "ANS7204", 4)]
    public void ReportsAFaultAtItsLine(string body, string code, int line)
    {
        using var project = new TestProject(("site.meta.yml", Head + body));
        var fault = Assert.ContainsSingle(Check(project).Diagnostics);
        Assert.AreEqual((code, line), (fault.Code, fault.Location.Line), fault.Message);
    }

    [TestMethod]
    public void ChecksOptionsAsThoseOfARole()
    {
        using var project = new TestProject(
            (
                "site.meta.yml",
                Head
                    + """
                    option_schema: {}
                        options:
                          a: {description: C(open, type: text}
                          b: {description: B., type: int, required: true, default: x}
                    """
            )
        );
        DiagnosticCode[] expected =
        [
            Codes.UnknownSpecKey,
            Codes.UnknownType,
            Codes.BadMarkup,
            Codes.RequiredWithDefault,
            Codes.BadSpecDefault,
        ];
        CollectionAssert.AreEqual(
            expected.Select(code => code.Id).ToArray(),
            Check(project).Diagnostics.Select(diagnostic => diagnostic.Code).ToArray()
        );
    }

    [TestMethod]
    [DataRow("argument_specs: {site: {description: A., options: {a: {description: A.}}}}", "")]
    [DataRow("argument_specs: {Set up: {description: A.}, second: {description: B.}}", "")]
    [DataRow("playbook: {name: site, description: A., input_schema: {type: object}}", "")]
    [DataRow("argument_specs: {other: {description: A.}}", "ANS7203")]
    [DataRow("", "ANS7201")]
    public void NamesAnEntryAfterThePlaybookOrAPlay(string spec, string codes)
    {
        using var project = new TestProject(
            ("plays/meta/site.meta.yml", spec),
            ("plays/site.yml", "- {hosts: a, name: Set up}\n- {hosts: b, validate_argspec: second}")
        );
        Assert.AreEqual(codes, string.Join(' ', Check(project).Diagnostics.Select(diagnostic => diagnostic.Code)));
    }

    [TestMethod]
    public void LeavesAnotherToolsMetaFileAlone()
    {
        using var project = new TestProject(("image.meta.yml", "size: 1"));
        Assert.IsEmpty(Check(project).Diagnostics);
    }

    [TestMethod]
    [DataRow("../outside.json")]
    [DataRow("link.json")]
    public void NeverReadsASchemaOutsideTheProject(string name)
    {
        using var outer = new TestProject(("outside.json", "{}"), ("inner/site.meta.yml", $"{Head}options_schema: {{$ref: {name}}}"));
        File.CreateSymbolicLink(outer.PathOf("inner/link.json"), "../outside.json");
        var settings = new BuildSettings(outer.PathOf("inner"), []);
        Assert.Contains("outside the project", Assert.ContainsSingle(Check(settings).Diagnostics).Message);
    }

    [TestMethod]
    public void RestatesASchemaAsOptions()
    {
        using var project = new TestProject(
            ("site.meta.yml", Head + "options_schema_file: 'files/50% #1/in.json'"),
            (
                "files/50% #1/parts.yml",
                "definitions:\n  node: {description: A node., required: [id], properties: {id: {type: integer, minimum: 1}, next: {$ref: '#/definitions/node'}}}"
            ),
            (
                "files/50% #1/in.json",
                """
                {"$id": "https://example.invalid/in.json", "type": "object", "required": ["mode"],
                 "allOf": [{"properties": {"mode": {"enum": ["a", "b"], "type": ["string", "null"]}}}],
                 "properties": {"nodes": {"type": "array", "description": "All.", "default": [], "items": {"$ref": "parts.yml#/definitions/node"}}},
                 "patternProperties": {"^x_": {"anyOf": [{"type": "boolean"}, {"type": "number"}]}}}
                """
            )
        );
        var file = Check(project);
        Assert.IsEmpty(file.Diagnostics);
        Assert.AreEqual(
            "nodes:list of dict=[] All. (id:int! Minimum: V(1). next:dict A node.) mode:str/null! [a, b] ^x_:bool/float Stands for each key that matches this pattern.",
            Show(file.Entries[0].Options)
        );
    }

    [TestMethod]
    public void StopsReferencesThatMultiply()
    {
        static string Doubling(string shape) =>
            Head
            + "options_schema:\n      $ref: '#/$defs/d0'\n      $defs:\n        d40: {}\n"
            + string.Concat(
                Enumerable.Range(0, 40).Select(level => $"        d{level}: {shape.Replace("*", $"{{$ref: '#/$defs/d{level + 1}'}}")}\n")
            );
        foreach (var shape in new[] { "{allOf: [*, *]}", "{properties: {a: *, b: *}}" })
        {
            using var project = new TestProject(("site.meta.yml", Doubling(shape)));
            Assert.AreEqual("ANS1006", Assert.ContainsSingle(Check(project).Diagnostics).Code);
        }
    }

    [TestMethod]
    [DataRow("{properties: {mail: {format: email}}}", "a: 1\nmail: nobody", 2, "'mail' fails 'format'")]
    [DataRow("{required: [b]}", "a: 1", 1, "The top level fails 'required'")]
    [DataRow("{properties: {a: true}, additionalProperties: false}", "a: 1\nb: 2", 2, "'b' is not allowed here")]
    [DataRow(
        "{properties: {a: {items: {$ref: '#n'}}}, $defs: {n: {$anchor: n, type: integer}}}",
        "a:\n- 0x10\n- yes",
        3,
        "'a[1]' fails 'type'"
    )]
    [DataRow("{properties: {a: {oneOf: [{type: string}, {type: array}]}}}", "b: 1\na: 1", 2, "No alternative fits")]
    [DataRow("{if: {required: [a]}, then: {required: [b]}, else: {required: [c]}}", "d: 1", 1, "\"c\"")]
    [DataRow("{anyOf: [{required: [x]}, {required: [a]}], properties: {a: {not: {const: 1}}}}", "a: 1", 1, "'a' is not allowed here")]
    [DataRow("{properties: {kid: {$ref: '#'}, n: {maximum: 1.5}}}", "kid:\n  kid:\n    n: 2", 3, "'kid.kid.n' fails 'maximum'")]
    [DataRow("{properties: {s: {$ref: 'http://json-schema.org/draft/2020-12/schema'}}}", "s:\n  minimum: x", 2, "'s.minimum' fails 'type'")]
    [DataRow(
        "{$schema: 'http://json-schema.org/draft-07/schema#', properties: {$ref: {const: {$ref: a}}}}",
        "$ref: {$ref: b}",
        1,
        "fails 'const'"
    )]
    [DataRow("{type: object}", "", 1, "fails 'type'")]
    public void ChecksAnyFileAgainstItsSchema(string schema, string value, int line, string words)
    {
        using var project = new TestProject(("files/schema.yml", schema), ("files/data.yml", value));
        var fault = Assert.ContainsSingle(Check(project, ("Schema", "files/schema.yml")).Diagnostics);
        Assert.AreEqual(
            ("ANS7205", project.PathOf("files/data.yml"), line),
            (fault.Code, fault.Location.Path, fault.Location.Line),
            fault.Message
        );
        Assert.Contains(words, fault.Message);
    }

    [TestMethod]
    [DataRow("{properties: {a: {pattern: '('}}}")]
    [DataRow("[1]")]
    [DataRow("")]
    public void ABadSchemaIsAnErrorInItsOwnFile(string schema)
    {
        using var project = new TestProject(("files/schema.yml", schema), ("files/data.yml", "a: b"));
        var fault = Check(project, ("Schema", "files/schema.yml")).Diagnostics[0];
        Assert.AreEqual(("ANS7204", project.PathOf("files/schema.yml")), (fault.Code, fault.Location.Path), fault.Message);
    }

    [TestMethod]
    [DataRow("Type", "module")]
    [DataRow("Name", "only")]
    public void AnItemThatCannotBeBuiltIsAnError(string name, string value)
    {
        using var project = new TestProject(("files/data.yml", "a: b"));
        Assert.AreEqual("ANS7206", Assert.ContainsSingle(Check(project, (name, value)).Diagnostics).Code);
    }

    private static CheckedFile Check(TestProject project, params (string Name, string Value)[] item) => Check(project.Settings, item);

    private static CheckedFile Check(BuildSettings settings, params (string Name, string Value)[] item)
    {
        var reader = new FileReader();
        var layout = ProjectFinder.Find(settings, reader, []);
        var jobs = FileJobs.Find(
            layout,
            settings,
            reader,
            item.Length == 0 ? [] : [(Paths.Absolute(layout.Root, "files/data.yml"), item.ToDictionary())],
            []
        );
        var job = jobs.Single(job => job.SpecPath is not null);
        return new CheckedFile(
            job,
            job.PlaybookPath is { } path ? PlaybookFinder.Load(layout, path, reader, []) : null,
            layout,
            settings,
            reader
        );
    }

    private static string Show(IReadOnlyList<SpecOption> options) =>
        string.Join(
            ' ',
            options.Select(option =>
                string.Concat(
                    $"{option.Name}:{option.TypeName}",
                    option.ElementsName is null ? "" : $" of {option.ElementsName}",
                    option.IsRequired ? "!" : "",
                    option.Default is null ? "" : $"={YamlWriter.Flow(option.Default)}",
                    option.Body["choices"] is { } choices ? $" {YamlWriter.Flow(choices)}" : "",
                    string.Concat(option.Description.Select(text => $" {text}")),
                    option.Options.Count == 0 ? "" : $" ({Show(option.Options)})"
                )
            )
        );
}
