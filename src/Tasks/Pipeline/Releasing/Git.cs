using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace AnsibleDoc.Pipeline.Releasing;

/// <summary>The baseline cannot be had. The message says why, and what to do.</summary>
internal sealed class BaselineException(string message) : Exception(message);

/// <summary>Asks git about the repository that holds a folder. It changes nothing there, and never fetches.</summary>
internal sealed class Git(string folder, CancellationToken cancellation)
{
    /// <summary>What git said when it last failed.</summary>
    public string Complaint { get; private set; } = "";

    /// <summary>What a command prints; null if it fails.</summary>
    public string? Ask(params string[] arguments)
    {
        string? answer = null;
        return Run(arguments, "", output => answer = new StreamReader(output, Encoding.UTF8).ReadToEnd().TrimEnd('\n')) ? answer : null;
    }

    /// <summary>Runs a command whose output is too long to hold. False if it fails.</summary>
    public bool Run(string[] arguments, string input, Action<Stream> read)
    {
        using var process = Start(arguments);
        var complaint = process.StandardError.ReadToEndAsync(cancellation);
        _ = Task.Run(() => Feed(process.StandardInput, input), cancellation);
        try
        {
            read(process.StandardOutput.BaseStream);
        }
        catch
        {
            process.Kill();
            throw;
        }

        process.WaitForExit();
        Complaint = complaint.GetAwaiter().GetResult().Split('\n')[0].Trim();
        return process.ExitCode == 0;
    }

    private static void Feed(StreamWriter writer, string input)
    {
        using (writer)
        {
            writer.Write(input);
        }
    }

    private Process Start(string[] arguments)
    {
        var start = new ProcessStartInfo("git", ["--no-optional-locks", "-c", "core.fsmonitor=false", .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["LC_ALL"] = "C",
                ["GIT_NO_LAZY_FETCH"] = "1",
                ["GIT_TERMINAL_PROMPT"] = "0",
            },
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new BaselineException("There is no git on the PATH. Install it, or set AnsibleBaseline to an archive or a folder.");
        }
    }
}
