using AnsibleDoc.Tests.Support;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Execution;
using Microsoft.Build.Framework;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>
/// A project under MSBuild in this process, with the SDK's files straight from the checkout.
/// A build changes the current folder, so classes that use this do not run in parallel.
/// </summary>
internal sealed class LoadedProject : IDisposable
{
    private readonly ProjectCollection collection = new();

    public LoadedProject(TestProject files, string body = "", params (string Name, string Value)[] globals)
    {
        var sdk = Repository.PathOf("src/Sdk/Sdk");
        files.Write(
            "test.proj",
            $"""<Project><Import Project="{sdk}/Sdk.props" />{body}<Import Project="{sdk}/Sdk.targets" /></Project>"""
        );
        var properties = globals.ToDictionary(global => global.Name, global => global.Value);
        properties["_AnsibleTasksAssembly"] = typeof(AnsibleDoc.MSBuild.RunAnsibleDoc).Assembly.Location;
        Project = collection.LoadProject(files.PathOf("test.proj"), properties, toolsVersion: null);
    }

    public Project Project { get; }

    public string[] Items(string type) =>
        [.. Project.GetItems(type).Select(item => item.EvaluatedInclude.Replace('\\', '/')).Order(StringComparer.Ordinal)];

    public Run Build(params string[] targets) => Build(LoggerVerbosity.Minimal, targets);

    public Run Build(LoggerVerbosity verbosity, params string[] targets)
    {
        var (instance, logger) = (Project.CreateProjectInstance(), new Recorder { Verbosity = verbosity });
        using var manager = new BuildManager();
        var parameters = new BuildParameters(collection)
        {
            Loggers = [logger],
            EnableNodeReuse = false,
            LogTaskInputs = verbosity == LoggerVerbosity.Diagnostic,
        };
        return new Run(manager.Build(parameters, new BuildRequestData(instance, targets)), instance, logger.Events);
    }

    public void Dispose() => collection.Dispose();

    internal sealed record Run(Microsoft.Build.Execution.BuildResult Result, ProjectInstance After, IReadOnlyList<BuildEventArgs> Events)
    {
        public BuildErrorEventArgs[] Errors => [.. Events.OfType<BuildErrorEventArgs>()];

        public BuildWarningEventArgs[] Warnings => [.. Events.OfType<BuildWarningEventArgs>()];

        public string Said(MessageImportance importance = MessageImportance.High) =>
            string.Join(
                '\n',
                Events.OfType<BuildMessageEventArgs>().Where(message => message.Importance == importance).Select(message => message.Message)
            );

        public Run AssertSucceeded()
        {
            Assert.AreEqual(BuildResultCode.Success, Result.OverallResult, string.Join('\n', Errors.Select(error => error.Message)));
            return this;
        }
    }

    private sealed class Recorder : ILogger
    {
        public List<BuildEventArgs> Events { get; } = [];

        public LoggerVerbosity Verbosity { get; set; }

        public string Parameters { get; set; }

        public void Initialize(IEventSource eventSource) => eventSource.AnyEventRaised += (_, raised) => Events.Add(raised);

        public void Shutdown() { }
    }
}
