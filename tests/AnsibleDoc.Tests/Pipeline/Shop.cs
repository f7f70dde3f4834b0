using AnsibleDoc.Pipeline;
using AnsibleDoc.Tests.Support;
using AnsibleDoc.Text;

namespace AnsibleDoc.Tests.Pipeline;

/// <summary>
/// The collection that the pipeline's tests build: <c>web</c> uses <c>base</c>, a playbook calls <c>web</c>, and <c>db</c> stands
/// alone.
/// </summary>
internal static class Shop
{
    public const string WebTasks = "roles/web/tasks/main.yml";
    public const string WebDefaults = "roles/web/defaults/main.yml";
    public const string WebSpec = "roles/web/meta/argument_specs.yml";
    public const string WebReadme = "roles/web/README.md";
    public const string BaseDefaults = "roles/base/defaults/main.yml";
    public const string BaseSpec = "roles/base/meta/argument_specs.yml";
    public const string DbTasks = "roles/db/tasks/main.yml";
    public const string DbDefaults = "roles/db/defaults/main.yml";
    public const string DbSpec = "roles/db/meta/argument_specs.yml";
    public const string DbReadme = "roles/db/README.md";
    public const string Playbook = "playbooks/site.yml";

    public static (string Path, string Text)[] Files =>
        [
            ("galaxy.yml", "namespace: acme\nname: shop\nversion: 1.2.0\n"),
            (BaseDefaults, "# Who owns the files.\nbase_user: root\nbase_retries: 3\n"),
            ("roles/base/tasks/main.yml", "- debug:\n    msg: \"{{ base_user }} {{ base_retries }}\"\n"),
            (
                BaseSpec,
                "argument_specs:\n  main:\n    options:\n      base_retries: {type: int, default: 3, description: How often to try.}\n"
            ),
            (WebDefaults, "# The port to listen on.\nweb_port: 80\n# Größe des Index, 索引.\nweb_INDEX_size: 1.5\n"),
            (
                WebTasks,
                "- include_role:\n    name: base\n  vars:\n    base_retries: 5\n- template:\n    src: site.j2\n    dest: /etc/site\n"
            ),
            ("roles/web/templates/site.j2", "listen {{ web_port }} {{ web_INDEX_size }} {{ web_name | default('shop') }}\n"),
            (DbDefaults, "# The name of the database.\ndb_name: shop\n"),
            (DbTasks, Reading("db_name")),
            (Playbook, "- hosts: all\n  roles:\n    - role: acme.shop.web\n      web_port: 8080\n"),
        ];

    public static TestProject New() => new(Files);

    public static TestProject Built()
    {
        var project = New();
        project.BuildWell();
        return project;
    }

    public static string Reading(string name) => $"- debug:\n    msg: \"{{{{ {name} }}}}\"\n";

    public static BuildResult BuildWell(this TestProject project, Command command = Command.Build)
    {
        var result = project.Build(command);
        Assert.IsTrue(result.Succeeded, result.Log);
        return result;
    }

    /// <summary>Builds, and names the roles that were not taken from the cache.</summary>
    public static string Redone(this TestProject project)
    {
        var lines = project.Build(detail: Detail.Role).Log.Split('\n');
        return string.Join(
            ' ',
            lines
                .Where(line => line.EndsWith("variable", StringComparison.Ordinal) || line.EndsWith("variables", StringComparison.Ordinal))
                .Select(line => line.Split(':')[0])
        );
    }

    public static void Append(this TestProject project, string path, string text) => File.AppendAllText(project.PathOf(path), text);

    public static void Replace(this TestProject project, string path, string old, string replacement)
    {
        Assert.Contains(old, project.Read(path));
        project.Write(path, project.Read(path).Replace(old, replacement, StringComparison.Ordinal));
    }

    /// <summary>The text of every file outside <c>obj/</c>, hidden ones too, by relative path.</summary>
    public static SortedDictionary<string, string> Tree(this TestProject project, string folder = ".") =>
        new(
            Directory
                .EnumerateFiles(project.PathOf(folder), "*", SearchOption.AllDirectories)
                .Select(path => Paths.Relative(project.PathOf(folder), path))
                .Where(path => !path.StartsWith("obj/", StringComparison.Ordinal))
                .ToDictionary(path => path, path => project.Read($"{folder}/{path}")),
            StringComparer.Ordinal
        );

    /// <summary>What a fresh clone would hold: the files, and no cache.</summary>
    public static TestProject Clone(this TestProject project)
    {
        var clone = new TestProject([.. project.Tree().Select(file => (file.Key, file.Value))]);
        project.Properties.ToList().ForEach(property => clone.Properties.Add(property.Key, property.Value));
        return clone;
    }

    public static string Findings(this BuildResult result) =>
        string.Join('\n', result.Log.Split('\n').Where(line => line.Contains(" ANS", StringComparison.Ordinal)));

    public static void AssertSame(
        IReadOnlyDictionary<string, string> expected,
        IReadOnlyDictionary<string, string> actual,
        string when = ""
    )
    {
        Assert.AreEqual(string.Join('\n', expected.Keys), string.Join('\n', actual.Keys), when);
        foreach (var (path, text) in expected)
        {
            Assert.AreEqual(text, actual[path], $"{path} {when}");
        }
    }
}
