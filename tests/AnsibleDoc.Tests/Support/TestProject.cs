using AnsibleDoc.Analysis;
using AnsibleDoc.Analysis.Inference;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Settings;

namespace AnsibleDoc.Tests.Support;

/// <summary>An Ansible project in a temporary folder.</summary>
internal sealed partial class TestProject : IDisposable
{
    private readonly string temporary = Directory.CreateTempSubdirectory("ansibledoc-").FullName;

    public TestProject(params (string Path, string Text)[] files)
        : this("", files) { }

    private TestProject(string folderName, (string Path, string Text)[] files)
    {
        Root = Directory.CreateDirectory(Path.Combine(temporary, folderName)).FullName;
        foreach (var (path, text) in files)
        {
            Write(path, text);
        }
    }

    public string Root { get; }

    /// <summary>MSBuild properties, by name.</summary>
    public Dictionary<string, string> Properties { get; } = [];

    public BuildSettings Settings => new(Root, Properties);

    /// <summary>Give <paramref name="folderName"/> where the name of the project's folder matters, as it does for a standalone role.</summary>
    public static TestProject CopyOf(string folder, string folderName = "")
    {
        var project = new TestProject(folderName, []);
        foreach (var file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
        {
            var target = project.PathOf(Path.GetRelativePath(folder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.Copy(file, target);
        }

        return project;
    }

    public string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public bool Has(string relative) => File.Exists(PathOf(relative));

    public string Read(string relative) => File.ReadAllText(PathOf(relative));

    public void Write(string relative, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative)));
        File.WriteAllText(PathOf(relative), text);
    }

    public ProjectLayout Layout() => ProjectFinder.Find(Settings, new FileReader(), []);

    /// <summary>Loads and analyses one role, with the calls that the rest of the project makes to it.</summary>
    public AnalyzedRole Analyze(string name = "web")
    {
        var (layout, reader) = (Layout(), new FileReader());
        var roles = layout.Roles.ToDictionary(folder => folder, folder => new Role(layout, folder, Settings, reader));
        var view = new ProjectView(layout, EagerIndex.Of(layout, roles.Values, reader));
        return new ProjectAnalyzer(layout, folder => roles.GetValueOrDefault(folder) ?? new Role(layout, folder, Settings, reader)).Analyze(
            layout.Resolve(name),
            view
        );
    }

    public void Dispose() => Directory.Delete(temporary, recursive: true);
}
