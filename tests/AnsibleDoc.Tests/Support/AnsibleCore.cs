using System.Diagnostics;
using System.Reflection;

namespace AnsibleDoc.Tests.Support;

/// <summary>A real ansible-core: 2.14 from the PATH, or the 2.19 that .ci/unpack-ansible puts under artifacts.</summary>
internal sealed record AnsibleCore(string Version)
{
    public const string Older = "2.14";
    public const string Newer = "2.19";

    public static IReadOnlyList<string> Versions { get; } = [Older, Newer];

    private static string Unpacked
    {
        get
        {
            var folder = Repository.PathOf($"artifacts/ansible-{Newer}/usr");
            if (!Directory.Exists(folder))
            {
                Assert.Inconclusive($"ansible-core {Newer} is not unpacked. Run .ci/unpack-ansible.");
            }

            return folder;
        }
    }

    /// <summary>Prepares one of its programs, such as <c>ansible-playbook</c>.</summary>
    public ProcessStartInfo Prepare(string program, string folder, params string[] arguments) =>
        PreparePython(folder, [Version == Older ? Tool.Require(program) : Path.Combine(Unpacked, "bin", program), .. arguments]);

    public ToolResult Run(string program, string folder, params string[] arguments) => Tool.Run(Prepare(program, folder, arguments));

    /// <summary>Runs a script that imports this version's modules, and returns what it prints.</summary>
    public string Python(string script, string input)
    {
        var result = Tool.Run(PreparePython(Path.GetTempPath(), ["-c", script]), input);
        Assert.AreEqual(0, result.ExitCode, result.Error);
        return result.Output;
    }

    private ProcessStartInfo PreparePython(string folder, string[] arguments)
    {
        var start = Tool.Prepare(Tool.AnsiblePython, folder, arguments);
        start.Environment["ANSIBLE_PYTHON_INTERPRETER"] = Tool.AnsiblePython;
        if (Version == Newer)
        {
            start.Environment["PYTHONPATH"] = Path.Combine(Unpacked, "lib/python3/dist-packages");
        }

        return start;
    }
}

/// <summary>Runs a test once for each version of Ansible, which it takes as a string.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OnEachAnsibleAttribute : Attribute, ITestDataSource
{
    public IEnumerable<object[]> GetData(MethodInfo methodInfo) => AnsibleCore.Versions.Select(version => new object[] { version });

    public string GetDisplayName(MethodInfo methodInfo, object[] data) => $"{methodInfo.Name} ({data[0]})";
}
