using System.Diagnostics;

namespace AnsibleDoc.Tests.Support;

internal sealed record ToolResult(int ExitCode, string Output, string Error)
{
    public string All => Output + Error;
}

/// <summary>Runs outside programs. A test that needs a missing one is skipped with the reason.</summary>
internal static class Tool
{
    /// <summary>The interpreter that Ansible runs under, which has its loader and Jinja2.</summary>
    public static string AnsiblePython => File.ReadLines(Require("ansible-playbook")).First()[2..].Trim().Split(' ')[^1];

    public static string Require(string name)
    {
        var found = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        if (found is null)
        {
            Assert.Inconclusive($"'{name}' is not installed.");
        }

        return found;
    }

    public static ProcessStartInfo Prepare(string program, string folder, params string[] arguments) =>
        new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = "C.UTF-8", ["ANSIBLE_NOCOLOR"] = "1" },
        };

    public static ToolResult Run(string program, string folder, params string[] arguments) => Run(Prepare(program, folder, arguments));

    public static ToolResult Run(ProcessStartInfo start, string input = "")
    {
        using var process = Process.Start(start);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(15)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"'{start.FileName}' did not end.");
        }

        return new ToolResult(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Runs a script under Ansible's Python, and returns what it prints.</summary>
    public static string Python(string script, string input)
    {
        var result = Run(Prepare(AnsiblePython, Path.GetTempPath(), "-c", script), input);
        Assert.AreEqual(0, result.ExitCode, result.Error);
        return result.Output;
    }
}
