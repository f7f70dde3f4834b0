using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.MSBuild;

/// <summary>Small healthy roles, for tests that are about the build around them.</summary>
internal static class Roles
{
    /// <summary>A role's files under a folder, which is empty or ends in a slash.</summary>
    public static void Write(TestProject project, string folder)
    {
        project.Write($"{folder}defaults/main.yml", "# The port to listen on.\nport_number: 80\n");
        project.Write($"{folder}tasks/main.yml", "- name: Show\n  ansible.builtin.debug:\n    msg: \"{{ port_number }}\"\n");
    }

    public static TestProject Named(params string[] names)
    {
        var project = new TestProject();
        Array.ForEach(names, name => Write(project, $"roles/{name}/"));
        return project;
    }

    public static string SpecOf(string name) => $"roles/{name}/meta/argument_specs.yml";
}
