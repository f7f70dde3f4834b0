using System.Text.RegularExpressions;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Release.Contracts;

/// <summary>Ansible never shows a role's <c>deprecated</c> key, so most authors say it in the description.</summary>
internal static partial class Deprecations
{
    /// <summary>Null if the item is not deprecated; else what to use instead, which may be empty.</summary>
    public static string? Of(SpecItem item) =>
        item.Deprecation is { } notice ? notice.Alternative ?? ""
        : item.Description.Any(IsAnnouncedBy) ? ""
        : null;

    public static bool IsAnnouncedBy(string description) => Announcement().IsMatch(description);

    [GeneratedRegex(@"(^|[.(\[] ?)\W*deprecated([^\w\s]|$| in\b| since\b| and\b| -)|\bthis (\w+ )?is deprecated", RegexOptions.IgnoreCase)]
    private static partial Regex Announcement();
}
