using System.Diagnostics;
using System.Xml.Linq;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>The SDK as a user gets it: packed once a run, and used by a real <c>dotnet</c> with a private package cache.</summary>
[TestClass]
public static class Packed
{
    private static readonly Lazy<string> Home = new(() => Directory.CreateTempSubdirectory("ansibledoc-packed-").FullName);
    private static readonly Lazy<string> PackedFeed = new(PackBoth);
    private static readonly Lock Packing = new();

    internal static string Version { get; } =
        XDocument.Load(Repository.PathOf("Directory.Build.props")).Descendants("Version").Single().Value;

    internal static string ProjectLine => $"""<Project Sdk="AnsibleDoc.Sdk/{Version}" />""";

    internal static string Feed => PackedFeed.Value;

    private static string Host => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    [AssemblyCleanup]
    public static void Delete()
    {
        if (Home.IsValueCreated)
        {
            Directory.Delete(Home.Value, recursive: true);
        }
    }

    internal static string PackageIn(string feed, string id = "AnsibleDoc.Sdk") => Path.Combine(feed, $"{id}.{Version}.nupkg");

    /// <summary>Packs a project of the checkout into a folder.</summary>
    internal static ToolResult Pack(
        string project,
        string feed,
        string platforms = "host",
        Action<ProcessStartInfo> adjust = null,
        params string[] more
    )
    {
        var start = Tool.Prepare(
            Host,
            Repository.Root,
            ["pack", project, "-c", "Release", "-o", feed, $"-p:ReadyToRunPlatforms={platforms}", "-nodeReuse:false", .. more]
        );
        adjust?.Invoke(start);
        lock (Packing)
        {
            return Tool.Run(start).AssertSucceeded();
        }
    }

    /// <summary>Makes the feed the only package source of a folder.</summary>
    internal static TestProject WithFeed(this TestProject project, string feed = null)
    {
        project.Write(
            "nuget.config",
            $"""<configuration><packageSources><clear /><add key="test" value="{feed ?? Feed}" /></packageSources></configuration>"""
        );
        return project;
    }

    internal static TestProject WithSdk(this TestProject project)
    {
        project.Write("site.proj", ProjectLine);
        return project.WithFeed();
    }

    internal static ProcessStartInfo Prepare(string folder, params string[] arguments)
    {
        var start = Tool.Prepare(Host, folder, arguments);
        start.Environment["NUGET_PACKAGES"] = Path.Combine(Home.Value, "packages");
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["UseSharedCompilation"] = "false";
        return start;
    }

    internal static ToolResult Dotnet(this TestProject project, params string[] arguments) => Tool.Run(Prepare(project.Root, arguments));

    internal static ToolResult AssertSucceeded(this ToolResult result)
    {
        Assert.AreEqual(0, result.ExitCode, result.All);
        return result;
    }

    private static string PackBoth()
    {
        var feed = Path.Combine(Home.Value, "feed");
        Pack("src/Sdk", feed);
        Pack("src/Templates", feed);
        return feed;
    }
}
