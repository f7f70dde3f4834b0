using Microsoft.Build.Locator;

/// <summary>
/// Makes MSBuild loadable before test discovery, which loads every type and so comes before any initializer of ours.
/// The runtime looks for this name, outside any namespace, in the assembly that STARTUP_HOOKS names.
/// </summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        MSBuildLocator.RegisterDefaults();

        // `dotnet test` in a console passes this down, and builds in this process have no terminal logger.
        Environment.SetEnvironmentVariable("_MSBUILDTLENABLED", null);
    }
}
