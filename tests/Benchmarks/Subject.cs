namespace AnsibleDoc.Benchmarks;

/// <summary>Something to build, and how to put its sources into an empty folder.</summary>
internal sealed record Subject(string Name, Action<string> WriteTo)
{
    // What an average role of a large real collection has.
    private const int UsualVariables = 55;
    private const int UsualTaskFiles = 3;

    public static Subject Parse(string word) =>
        word.Split(':') switch
        {
            _ when Directory.Exists(word) => new Subject(new DirectoryInfo(word).Name, folder =>
                CopyStripped(new DirectoryInfo(word), folder)
            ),
            [var kind, var number] when int.TryParse(number, out var count) && count > 0 && SizeOf(kind, count) is { } size => new Subject(
                word,
                size.WriteTo
            ),
            _ => throw new BenchmarkException($"'{word}' is no folder, and not roles:N, variables:N or files:N. Try --help."),
        };

    /// <summary>The main tasks of a role of middling size.</summary>
    public static string TasksToEdit(string folder)
    {
        var mains = Directory
            .EnumerateFiles(folder, "main.y*ml", SearchOption.AllDirectories)
            .Where(path =>
                Path.GetFileName(Path.GetDirectoryName(path)) == "tasks"
                && !Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar).Contains("tests")
            )
            .Where(path => File.ReadLines(path).Any(line => line.StartsWith("- ", StringComparison.Ordinal)))
            .OrderBy(path => new FileInfo(path).Length)
            .ThenBy(path => path, StringComparer.Ordinal)
            .ToList();
        return mains.Count > 0 ? mains[mains.Count / 2] : throw new BenchmarkException("No role has a tasks/main.yml to edit.");
    }

    /// <summary>Adds a task that reads a new variable, so that the role's spec, its page and the index all change.</summary>
    public static void AddRead(string tasks, string variable) =>
        File.WriteAllLines(
            tasks,
            [
                .. File.ReadAllLines(tasks).Where(line => line != "..."),
                "- name: Greet",
                "  ansible.builtin.debug:",
                $"    msg: \"{{{{ {variable} | default('hello') }}}}\"",
            ]
        );

    private static MadeUpCollection? SizeOf(string kind, int count) =>
        kind switch
        {
            "roles" => new MadeUpCollection(count, UsualVariables, UsualTaskFiles),
            "variables" => new MadeUpCollection(1, count, UsualTaskFiles),
            "files" => new MadeUpCollection(1, UsualVariables, count),
            _ => null,
        };

    private static void CopyStripped(DirectoryInfo source, string target)
    {
        var isRole =
            Directory.Exists(Path.Combine(source.FullName, "tasks")) || Directory.Exists(Path.Combine(source.FullName, "defaults"));
        bool IsLeftOut(string name) =>
            name is ".git" or "obj" or "nuget.config"
            || name.EndsWith(".proj", StringComparison.Ordinal)
            || (source.Name == "meta" && name.StartsWith("argument_specs.", StringComparison.Ordinal))
            || (isRole && name.StartsWith("README", StringComparison.Ordinal));

        Directory.CreateDirectory(target);
        foreach (var entry in source.EnumerateFileSystemInfos().Where(entry => !IsLeftOut(entry.Name)))
        {
            var path = Path.Combine(target, entry.Name);
            if (entry.LinkTarget is { } link)
            {
                File.CreateSymbolicLink(path, link);
            }
            else if (entry is DirectoryInfo folder)
            {
                CopyStripped(folder, path);
            }
            else
            {
                File.WriteAllBytes(path, File.ReadAllBytes(entry.FullName));
            }
        }
    }
}
