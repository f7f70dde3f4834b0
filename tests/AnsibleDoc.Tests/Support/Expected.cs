namespace AnsibleDoc.Tests.Support;

/// <summary>Compares output with committed files. With UPDATE_EXPECTED=1 it rewrites them, for review in the diff.</summary>
internal static class Expected
{
    private const string Advice = "If the change is right, run the test with UPDATE_EXPECTED=1.";

    private static bool IsUpdating => Environment.GetEnvironmentVariable("UPDATE_EXPECTED") == "1";

    /// <summary>The names of the case folders in one folder of the fixtures.</summary>
    public static IEnumerable<string> CasesIn(string fixtures) =>
        Directory.GetDirectories(Repository.Fixture(fixtures)).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    /// <summary>The texts of a folder's files, by relative path. The cache is left out.</summary>
    public static Dictionary<string, string> FilesIn(string folder) =>
        Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'))
            .Where(path => !path.StartsWith("obj/", StringComparison.Ordinal))
            .ToDictionary(path => path, path => File.ReadAllText(Path.Combine(folder, path)));

    public static void AssertFile(string path, string actual)
    {
        if (IsUpdating)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, actual);
        }

        Assert.IsTrue(File.Exists(path), $"There is no {path}. {Advice}");
        var (wanted, got) = (File.ReadAllText(path).Split('\n'), actual.Split('\n'));
        var same = wanted.Zip(got).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.AreEqual(
            string.Join('\n', wanted.Skip(same).Take(8)),
            string.Join('\n', got.Skip(same).Take(8)),
            $"{path}({same + 1}) differs. {Advice}"
        );
        Assert.HasCount(wanted.Length, got, $"{path} differs at its end. {Advice}");
    }

    /// <summary>The folder must hold these files and no others.</summary>
    public static void AssertFolder(string folder, IReadOnlyDictionary<string, string> actual)
    {
        if (IsUpdating && Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        foreach (var (path, text) in actual.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            AssertFile(Path.Combine(folder, path), text);
        }

        var missing = Directory.Exists(folder) ? FilesIn(folder).Keys.Except(actual.Keys) : [];
        Assert.AreEqual("", string.Join(", ", missing), $"These files of {folder} were not made. {Advice}");
    }
}
