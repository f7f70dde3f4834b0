using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Peers;

/// <summary>ansible-doctor takes settings from the environment. A build does not, so that every checkout gives the same files.</summary>
internal static class PeerEnvironment
{
    /// <summary>A message that names the ignored ones among the environment's variables; null if there are none.</summary>
    public static Diagnostic? FindIgnored(IEnumerable<string> variables) =>
        variables.Where(name => name.StartsWith("ANSIBLE_DOCTOR_", StringComparison.Ordinal)).Order(StringComparer.Ordinal).ToList()
            is { Count: > 0 } names
            ? Codes.PeerSettingUnused.At(
                Location.None,
                $"These environment variables of ansible-doctor are not read: {string.Join(", ", names)}. Put the settings in .ansibledoctor.yml, or in the project file."
            )
            : null;
}
