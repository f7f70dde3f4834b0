using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Settings;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Projects;

[TestClass]
public class PeerConfigTests
{
    private readonly List<Diagnostic> diagnostics = [];

    [TestMethod]
    [DataRow(".aar_doc.yml", "output_file: ./DOCS.md\noutput_mode: replace", "DocsFile=DOCS.md DocsMode=replace")]
    [DataRow(
        ".aar_doc.yml",
        "output_file: README.md\noutput_template: |\n  <!-- BEGIN_ANSIBLE_DOCS -->\n  {{ content }}\n  <!-- END_ANSIBLE_DOCS -->",
        ""
    )]
    [DataRow(".aar_doc.yml", "output_template: '{{ role }}'", "DocsTemplateText={{ role }}")]
    [DataRow(".aar_doc.yml", "output_template: page.liquid", "DocsTemplate=~/page.liquid")]
    [DataRow("roles/web/.aar_doc.yml", "output_file: ../../docs/web.md", "DocsFile=../../docs/web.md")]
    [DataRow(
        ".ansibledoctor",
        "recursive: true\nrenderer: {include_header: TOP.md, force_overwrite: true}",
        "AnnotationDialect=Doctor DocsHeader=~/roles/web/TOP.md DocsMode=Replace"
    )]
    [DataRow(
        "roles/web/.ansibledoctor.yml",
        "renderer.dest: tasks\nexclude_tags: [a, b]",
        "AnnotationDialect=Doctor DocsFile=tasks/README.md ExcludeTags=a;b"
    )]
    [DataRow(
        "roles/web/.ansibledoctor.yaml",
        "renderer: {dest: PAGE.md}\nexclude_files: [molecule/]",
        "AnnotationDialect=Doctor DocsFile=PAGE.md ExcludeAnnotationFiles=molecule/"
    )]
    [DataRow(
        "roles/web/.ansibledoctor.yml",
        "output_dir: doc\ncustom_header: TOP.md\ntemplate: readme",
        "AnnotationDialect=Doctor DocsFile=doc/README.md DocsHeader=~/roles/web/TOP.md"
    )]
    [DataRow(
        "roles/web/.ansibledoctor/config.yml",
        "template: {src: local> t, name: n, options: {sort_vars: yes}}",
        "AnnotationDialect=Doctor DocsOrder=Name DocsTemplateDir=~/roles/web/t/n"
    )]
    [DataRow(
        "roles/web/.ansibledoctor.yml",
        "dry_run: true\nannotations: {var: {subtypes: [since]}}",
        "AnnotationDialect=Doctor AnnotationSubtypes=var:since GenerateDefaults=false GenerateDocs=false GenerateSpecs=false"
    )]
    [DataRow(
        "autodoc.conf.yaml",
        "output_dir: ./doc\nexcluded_playbook_dirs: [a]\nexcluded_roles_dirs: [./tasks/old]",
        "AnnotationDialect=Autodoc DocsCollectionFile=~/doc/README.md DocsDir=~/doc ExcludeAnnotationFiles=/tasks/old*"
    )]
    [DataRow(
        "roles/web/autodoc.config.yaml",
        "output_dir: doc\ntemplate_overwrite: true",
        "AnnotationDialect=Autodoc DocsFile=doc/README.md DocsMode=Replace"
    )]
    public void TranslatesEachSetting(string path, string text, string expected)
    {
        using var project = Collection((path, text), ("page.liquid", ""));
        Assert.AreEqual(expected, RoleValues(project));
        Assert.IsEmpty(diagnostics);
    }

    [TestMethod]
    public void PropertiesWinOverTheRolesFileAndThatOverTheProjects()
    {
        using var project = Collection(
            (".aar_doc.yml", "output_mode: replace\noutput_file: A.md\noutput_template: a"),
            ("roles/web/.aar_doc.yml", "output_mode: inject")
        );
        Assert.AreEqual("DocsFile=A.md DocsMode=inject DocsTemplateText=a", RoleValues(project));
        (project.Properties["AnsibleDocsMode"], project.Properties["AnsibleDocsDir"], project.Properties["AnsibleDocsTemplate"]) = (
            "Replace",
            "out",
            "t"
        );
        Assert.AreEqual("DocsDir=out DocsMode=Replace DocsTemplate=t", RoleValues(project));
    }

    [TestMethod]
    [DataRow(
        ".ansibledoctor.yml",
        "logging: {level: debug}\ncolour: red",
        "logging.level (use -v:n, -v:d or -v:diag); colour (not a known setting)"
    )]
    [DataRow(".ansibledoctor.yml", "template: {src: 'git>https://example.org/t'}", "template.src (a build never uses the network")]
    [DataRow("roles/web/.ansibledoctor.yml", "template: {name: wiki}", "template.name ('wiki' is not built in")]
    [DataRow(
        "roles/web/.ansibledoctor.yml",
        "renderer: {include_header: ../../../TOP.md}",
        "renderer.include_header (it leads out of the project)"
    )]
    [DataRow(".aar_doc.yml", "output_file: docs/all.md", "output_file (every role would write the same file")]
    [DataRow("autodoc.conf.yaml", "template_overwrite: true", "template_overwrite (it would replace the roles' READMEs too")]
    [DataRow("autodoc.conf.yaml", "debug_level: info", "debug_level (use -v:n")]
    public void NamesWhatItDoesNotUseOnce(string path, string text, string expected)
    {
        using var project = Collection((path, text));
        Assert.DoesNotContain("Docs", RoleValues(project));
        var message = Assert.ContainsSingle(diagnostics);
        Assert.AreEqual(("ANS7101", project.PathOf(path)), (message.Code, message.Location.Path));
        Assert.Contains(expected, message.Message);
    }

    [TestMethod]
    [DataRow("---\noutput_mode: append", "ANS7102")]
    [DataRow("---\n- a", "ANS7102")]
    [DataRow("---\na: b: c", "ANS1001")]
    public void ABadFileIsAnErrorAtItsLine(string text, string code)
    {
        using var project = Collection((".aar_doc.yml", text));
        RoleValues(project);
        var error = Assert.ContainsSingle(diagnostics);
        Assert.AreEqual((code, 2), (error.Code, error.Location.Line));
    }

    [TestMethod]
    public void AStandaloneRoleTakesItsNameAndRootFromTheFile()
    {
        using var project = new TestProject(
            ("src/tasks/main.yml", ""),
            ("doctor.yml", "base_dir: src\nrole: {name: cache}\nforce_overwrite: true")
        );
        project.Properties["AnsibleToolConfig"] = "doctor.yml";
        var settings = PeerConfig.Read(project.Settings, new FileReader(), diagnostics).Project;
        Assert.AreEqual(
            new RoleFolder("cache", "cache", project.PathOf("src")),
            ProjectFinder.Find(settings, new FileReader(), diagnostics).Roles.Single()
        );
        Assert.IsFalse(settings.IsSet(Properties.DocsMode), "Overwriting a role's page must not reach the collection's.");
    }

    [TestMethod]
    public void NamesTheEnvironmentVariablesThatItIgnores()
    {
        Assert.IsNull(PeerEnvironment.FindIgnored(["PATH", "ANSIBLE_CONFIG"]));
        Assert.Contains("not read: ANSIBLE_DOCTOR_DRY_RUN.", PeerEnvironment.FindIgnored(["PATH", "ANSIBLE_DOCTOR_DRY_RUN"]).Message);
    }

    [TestMethod]
    public void CanBeSwitchedOff()
    {
        using var project = Collection((".aar_doc.yml", "output_mode: replace"), ("roles/web/.ansibledoctor", "a: ["));
        project.Properties["AnsibleReadToolConfig"] = "false";
        Assert.AreEqual("ReadToolConfig=false", RoleValues(project));
        Assert.IsEmpty(diagnostics);
    }

    private static TestProject Collection(params (string, string)[] files) => new([("roles/web/tasks/main.yml", ""), .. files]);

    private string RoleValues(TestProject project)
    {
        var reader = new FileReader();
        var settings = PeerConfig.Read(project.Settings, reader, diagnostics).ForRole(project.Layout().Roles[0], [], reader, diagnostics);
        return string.Join(
            ' ',
            settings
                .Values.Where(pair => pair.Key.StartsWith("Ansible", StringComparison.Ordinal))
                .Select(pair => $"{pair.Key["Ansible".Length..]}={pair.Value.Replace(project.Root, "~").Replace('\\', '/')}")
        );
    }
}
