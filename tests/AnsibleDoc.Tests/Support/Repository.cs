namespace AnsibleDoc.Tests.Support;

/// <summary>Places in the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public static string Fixture(string relative) => PathOf($"tests/AnsibleDoc.Tests/Fixtures/{relative}");

    private static string FindRoot()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "AnsibleDoc.Build.sln")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }
}
