using System.Globalization;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>A host as an inventory writes it: <c>web[01:10].example.org:2222</c>.</summary>
internal static partial class HostNames
{
    public const int MostHosts = 100_000;

    private const string Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public static (string Name, int? Port) SplitPort(string text) =>
        WithPort().Match(text) is { Success: true } match
            ? (match.Groups["name"].Value, int.Parse(match.Groups["port"].Value, CultureInfo.InvariantCulture))
            : (text, null);

    /// <summary>Every name that the ranges give. Null if one is malformed, or if they give too many.</summary>
    public static List<string>? Expand(string name)
    {
        List<string> names = [""];
        var position = 0;
        foreach (var range in Range().Matches(name).AsEnumerable())
        {
            if (Members(range.Groups[1].Value.Split(':')) is not { } members || (long)members.Count * names.Count > MostHosts)
            {
                return null;
            }

            var before = name[position..range.Index];
            names = [.. names.SelectMany(start => members.Select(member => start + before + member))];
            position = range.Index + range.Length;
        }

        return [.. names.Select(start => start + name[position..])];
    }

    private static List<string>? Members(string[] bounds)
    {
        var step = 1;
        if (
            bounds is not [var first, [_, ..] last, ..]
            || bounds.Length > 3
            || (bounds.Length == 3 && !int.TryParse(bounds[2], out step))
            || step < 1
        )
        {
            return null;
        }

        if (first is [var from] && last is [var to] && char.IsAsciiLetter(from) && char.IsAsciiLetter(to))
        {
            var (start, end) = (Letters.IndexOf(from), Letters.IndexOf(to));
            return start > end ? null : [.. Steps(start, end, step).Select(index => Letters[index].ToString())];
        }

        var width = first is ['0', _, ..] ? first.Length : 0;
        if (
            !int.TryParse(first is "" ? "0" : first, out var low)
            || !int.TryParse(last, out var high)
            || (width > 0 && width != last.Length)
        )
        {
            return null;
        }

        return
        [
            .. Steps(low, high, step)
                .Take(MostHosts + 1)
                .Select(number => number.ToString(CultureInfo.InvariantCulture).PadLeft(width, '0')),
        ];
    }

    private static IEnumerable<int> Steps(int first, int last, int step)
    {
        for (long value = first; value <= last; value += step)
        {
            yield return (int)value;
        }
    }

    // An IPv6 address has a port only when it stands in brackets.
    [GeneratedRegex(@"^(?:\[(?<name>[^\[\]]*:[^\[\]]*:[^\[\]]*)\]|(?<name>(?:[^:\[\]]|\[[^\]]*\])+)):(?<port>[0-9]{1,9})$")]
    private static partial Regex WithPort();

    [GeneratedRegex(@"\[([^\[\]]*)\]")]
    private static partial Regex Range();
}
