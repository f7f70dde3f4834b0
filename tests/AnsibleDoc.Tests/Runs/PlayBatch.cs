using System.Text.Json;
using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Runs;

/// <summary>Runs many playbooks under one version of Ansible. Each is a fork of one process, since loading Ansible takes longer than a small play.</summary>
internal static class PlayBatch
{
    private const string Script = """
        import json, os, shutil, sys, tempfile
        runs = json.load(sys.stdin)
        from ansible.cli.playbook import PlaybookCLI
        import ansible.executor.task_executor, ansible.playbook.role.include, ansible.plugins.inventory, ansible.plugins.strategy.linear
        import ansible.plugins.action.debug, ansible.plugins.connection.local, ansible.plugins.filter.core, ansible.plugins.test.core

        def play(folder, arguments, log):
            os.chdir(folder)
            os.dup2(log.fileno(), 1)
            os.dup2(log.fileno(), 2)
            try:
                return PlaybookCLI(["ansible-playbook", "-c", "local", "-f", "1", *arguments]).run()
            except Exception as error:
                print("ERROR!", error)
                return 1
            finally:
                sys.stdout.flush()

        results = []
        for run in runs:
            out = os.path.join(run["Folder"], "out")
            shutil.rmtree(out, ignore_errors=True)
            with tempfile.TemporaryFile("w+") as log:
                child = os.fork()
                if child == 0:
                    os._exit(int(play(run["Folder"], run["Arguments"], log)))
                status = os.waitpid(child, 0)[1]
                log.seek(0)
                made = sorted(os.listdir(out)) if os.path.isdir(out) else []
                results.append({"Status": status, "Output": log.read(), "Made": made})
        print(json.dumps(results))
        """;

    public static IReadOnlyList<PlayOutcome> Run(AnsibleCore ansible, string folder, IEnumerable<string[]> argumentLists)
    {
        var runs = argumentLists.Select(arguments => new { Folder = folder, Arguments = arguments });
        var results = JsonSerializer.Deserialize<Result[]>(ansible.Python(Script, JsonSerializer.Serialize(runs)));
        return [.. results.Select(result => PlayOutcome.Of(folder, result.Status, result.Output, result.Made))];
    }

    private sealed record Result(int Status, string Output, string[] Made);
}
