using System.Text.RegularExpressions;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>A play's <c>hosts</c>: names and wildcards, joined, intersected with <c>&amp;</c> and taken away with <c>!</c>.</summary>
internal static partial class HostPatterns
{
    /// <summary>Null for a template, a regular expression or a slice, whose hosts are left to the run.</summary>
    public static IReadOnlyList<InventoryHost>? Select(Inventory inventory, string pattern)
    {
        if (YamlScalar.HasJinjaOpener(pattern) || pattern.Contains('~') || pattern.Contains('['))
        {
            return null;
        }

        var terms = Terms(pattern);
        var joined = terms.Where(term => term[0] is not ('&' or '!')).DefaultIfEmpty(Inventory.All).ToList();
        bool IsSelected(InventoryHost host) =>
            joined.Exists(term => Matches(host, term))
            && terms.TrueForAll(term => term[0] is not ('&' or '!') || Matches(host, term[1..]) == (term[0] == '&'));
        return [.. inventory.Hosts.Where(IsSelected)];
    }

    /// <summary>The same, less any narrowing by a template: all of <c>web</c> for <c>web:&amp;{{ env }}</c>.</summary>
    public static IReadOnlyList<InventoryHost>? SelectAtMost(Inventory inventory, string pattern) =>
        Select(
            inventory,
            string.Join(',', Terms(Template().Replace(pattern, "{{}}")).Where(term => term[0] is not ('&' or '!') || !term.Contains('{')))
        );

    /// <summary>The groups that a host must be in for a pattern to select it, whatever its templates give.</summary>
    public static IEnumerable<string> GroupsOfEveryHost(string pattern)
    {
        var terms = Terms(Template().Replace(pattern, "*"));
        var joined = terms.Where(term => term[0] is not ('&' or '!')).ToList();
        var intersected = terms.Where(term => term[0] == '&').Select(term => term[1..]);
        return intersected.Concat(joined.Count == 1 ? joined : []).Where(name => !Wildcards.IsIn(name)).Append(Inventory.All);
    }

    /// <summary>The groups or hosts whose union holds all that a pattern selects; null if a template or a wildcard may add others.</summary>
    public static IReadOnlyList<string>? Joined(string pattern) =>
        Terms(Template().Replace(pattern, "*")).Where(term => term[0] is not ('&' or '!')).ToList() is [_, ..] joined
        && !joined.Exists(Wildcards.IsIn)
            ? joined
            : null;

    private static List<string> Terms(string pattern) =>
        [.. pattern.Split([',', ':', ' ', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)];

    private static bool Matches(InventoryHost host, string term) =>
        Wildcards.Match(term, host.Name) || host.Groups.Any(group => Wildcards.Match(term, group.Name));

    [GeneratedRegex(@"\{\{.*?\}\}|\{%.*%\}", RegexOptions.Singleline)]
    private static partial Regex Template();
}
