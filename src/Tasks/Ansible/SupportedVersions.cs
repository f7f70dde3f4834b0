using System.Globalization;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Ansible;

/// <summary>Reads the versions that a project says it runs on.</summary>
internal static partial class SupportedVersions
{
    private const int OldestMinor = 14;
    private const int NewestMinor = 22;

    /// <summary>
    /// The series with a release that a <c>requires_ansible</c> such as <c>&gt;=2.15,&lt;2.19</c> allows. Null if the text is no such range.
    /// </summary>
    public static AnsibleVersions? Parse(string requirement)
    {
        var allowed = AnsibleVersions.All;
        foreach (var clause in requirement.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (Clause().Match(clause) is not { Success: true } match)
            {
                return null;
            }

            allowed &= AllowedBy(match);
        }

        return allowed == AnsibleVersions.None ? null : allowed;
    }

    private static AnsibleVersions AllowedBy(Match clause)
    {
        int? Number(string group) =>
            clause.Groups[group].Success ? int.Parse(clause.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : null;
        var (major, patch) = (Number("major"), Number("patch"));
        var minor =
            major == 2 ? Number("minor") ?? 0
            : major < 2 ? 0
            : int.MaxValue;
        return clause.Groups["operator"].Value switch
        {
            ">=" or ">" => From(minor),
            "<" when patch is null or 0 => UpTo(minor - 1),
            "<" or "<=" => UpTo(minor),
            "~=" when patch is null => From(minor),
            "~=" or "==" when Number("minor") is not null => From(minor) & UpTo(minor),
            _ => AnsibleVersions.All,
        };
    }

    private static AnsibleVersions From(int minor) => AnsibleVersions.All & (AnsibleVersions)~(BitOf(minor) - 1);

    private static AnsibleVersions UpTo(int minor) => (AnsibleVersions)((BitOf(minor) * 2) - 1);

    private static int BitOf(int minor) => 1 << (Math.Clamp(minor, OldestMinor, NewestMinor) - OldestMinor);

    [GeneratedRegex(@"^(?<operator>[<>=!~]=|[<>])\s*(?<major>[0-9]{1,4})(\.(?<minor>[0-9]{1,4})(\.(?<patch>[0-9]{1,4}))?)?[.*a-z0-9]*$")]
    private static partial Regex Clause();
}
