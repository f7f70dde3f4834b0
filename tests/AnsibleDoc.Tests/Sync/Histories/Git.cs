using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Sync.Histories;

/// <summary>A real repository in a project's folder, free of the machine's own git settings.</summary>
internal sealed class Git(string folder)
{
    public static Git Init(TestProject project)
    {
        var git = new Git(project.Root);
        project.Write(".gitignore", "obj/\n");
        git.Run("init", "-q", "-b", "main");
        git.Commit();
        return git;
    }

    public void Commit()
    {
        Run("add", "-A");
        Run("commit", "-q", "--allow-empty", "-m", "Change");
    }

    /// <summary>Commits a change on a new branch from main, and stays on that branch.</summary>
    public void Branch(string name, Action change)
    {
        Run("checkout", "-q", "-f", "-B", name, "main");
        change();
        Commit();
    }

    /// <summary>Merges a branch without committing, and returns the files that have a conflict.</summary>
    public string[] Merge(string branch, string conflictStyle = "merge") =>
        Try("-c", $"merge.conflictStyle={conflictStyle}", "merge", "-q", "--no-commit", "--no-ff", branch).ExitCode == 0
            ? []
            : Run("diff", "--name-only", "--diff-filter=U").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public string Run(params string[] arguments)
    {
        var result = Try(arguments);
        Assert.AreEqual(0, result.ExitCode, result.All);
        return result.Output;
    }

    public ToolResult Try(params string[] arguments)
    {
        var start = Tool.Prepare(Tool.Require("git"), folder, ["-c", "user.name=Test", "-c", "user.email=test@example.com", .. arguments]);
        (start.Environment["GIT_CONFIG_GLOBAL"], start.Environment["GIT_CONFIG_NOSYSTEM"]) = ("/dev/null", "1");
        return Tool.Run(start);
    }
}
