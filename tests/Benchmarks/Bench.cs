using System.Diagnostics;
using System.IO.Compression;

namespace AnsibleDoc.Benchmarks;

internal sealed record Run(double Seconds, long PeakBytes, int ExitCode, string Output);

/// <summary>A temporary folder with a private feed and package cache. The feed holds the SDK, and one that does nothing.</summary>
internal sealed class Bench : IDisposable
{
    private const string Sdk = "AnsibleDoc.Sdk";

    private readonly string root = Directory.CreateTempSubdirectory("ansibledoc-bench-").FullName;
    private readonly string version;

    public Bench(string? package)
    {
        var feed = Directory.CreateDirectory(Path.Combine(root, "feed")).FullName;
        if (package is not null)
        {
            File.Copy(package, Path.Combine(feed, Path.GetFileName(package)));
        }
        else if (
            Start(
                new ProcessStartInfo("dotnet", ["pack", "src/Sdk", "-c", "Release", "-o", feed]) { WorkingDirectory = Checkout() },
                false
            ) is
            { ExitCode: not 0 } packing
        )
        {
            throw new BenchmarkException($"Packing the SDK failed:\n{packing.Output}");
        }

        var packed = Directory.GetFiles(feed, $"{Sdk}.*.nupkg").FirstOrDefault()
            ?? throw new BenchmarkException($"The package's name must be {Sdk}.<version>.nupkg.");
        version = Path.GetFileNameWithoutExtension(packed)[(Sdk.Length + 1)..];
        PackFloor(feed);
        File.WriteAllText(
            Path.Combine(root, "nuget.config"),
            """<configuration><packageSources><clear /><add key="bench" value="feed" /></packageSources></configuration>"""
        );
        Floor = NewFolder("floor");
        File.WriteAllText(Path.Combine(Floor, "floor.proj"), """<Project Sdk="Floor.Sdk/1.0.0" />""");
    }

    /// <summary>The folder of the project that does nothing.</summary>
    public string Floor { get; }

    /// <summary>A project folder with nothing but the subject's sources.</summary>
    public string Prepare(Subject subject)
    {
        var folder = NewFolder("subject");
        subject.WriteTo(folder);
        File.WriteAllText(Path.Combine(folder, "bench.proj"), $"""<Project Sdk="{Sdk}/{version}" />""");
        return folder;
    }

    /// <summary>Watching memory takes time from the build, so a run measures one or the other.</summary>
    public Run Build(string folder, bool watchMemory = false) => Start(BuildIn(folder, []), watchMemory);

    /// <summary>A build that goes on running. Its caller reads its output, and ends it.</summary>
    public Process StartBuild(string folder, params string[] arguments) =>
        Process.Start(BuildIn(folder, arguments)) ?? throw new BenchmarkException("dotnet did not start.");

    public void Dispose() => Directory.Delete(root, recursive: true);

    private static Run Start(ProcessStartInfo start, bool watchMemory)
    {
        start.RedirectStandardOutput = true;
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(start) ?? throw new BenchmarkException("dotnet did not start.");
        var output = process.StandardOutput.ReadToEndAsync();
        while (!process.WaitForExit(watchMemory ? 5 : Timeout.Infinite))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }

        return new Run(clock.Elapsed.TotalSeconds, peak, process.ExitCode, output.Result);
    }

    private static string Checkout()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "AnsibleDoc.Build.sln")))
        {
            folder = Path.GetDirectoryName(folder) ?? throw new BenchmarkException("Outside a checkout, give --package.");
        }

        return folder;
    }

    private static void PackFloor(string feed)
    {
        using var package = ZipFile.Open(Path.Combine(feed, "Floor.Sdk.1.0.0.nupkg"), ZipArchiveMode.Create);
        Add(
            "Floor.Sdk.nuspec",
            "<package><metadata><id>Floor.Sdk</id><version>1.0.0</version><authors>AnsibleDoc</authors><description>Does nothing.</description></metadata></package>"
        );
        Add("Sdk/Sdk.props", "<Project />");
        Add("Sdk/Sdk.targets", """<Project><Target Name="Build" /><Target Name="Restore" /></Project>""");

        void Add(string name, string text)
        {
            using var writer = new StreamWriter(package.CreateEntry(name).Open());
            writer.Write(text);
        }
    }

    private ProcessStartInfo BuildIn(string folder, string[] arguments) =>
        new("dotnet", ["build", .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["NUGET_PACKAGES"] = Path.Combine(root, "packages") },
        };

    private string NewFolder(string name)
    {
        var folder = Path.Combine(root, name);
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        return Directory.CreateDirectory(folder).FullName;
    }
}
