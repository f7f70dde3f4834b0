using System.Text.RegularExpressions;

namespace AnsibleDoc.Tests.Runs;

/// <summary>What a run of a playbook did: its debug messages in order, and the files that it made in <c>out/</c>.</summary>
internal sealed partial record PlayOutcome(bool Worked, string Effects, string Output)
{
    public static PlayOutcome Of(string folder, int exitCode, string output, IEnumerable<string> made)
    {
        var steady = OmitMarker().Replace(output.Replace(folder, "", StringComparison.Ordinal), "omit");
        var messages = Message().Matches(steady).Select(match => match.Groups["text"].Value);
        return new PlayOutcome(exitCode == 0, string.Join('\n', messages.Concat(made.Order(StringComparer.Ordinal))), output);
    }

    /// <summary>How a later run differs from this one; null if it does not.</summary>
    public string ChangeIn(PlayOutcome later) =>
        !later.Worked ? $"it now fails: {Failure().Match(later.Output).Value}"
        : later.Effects != Effects ? $"it did\n{Effects}\nand now does\n{later.Effects}"
        : null;

    [GeneratedRegex("""^    "msg": (?<text>.*?)\n}""", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Message();

    // 2.14 draws a new one for each run.
    [GeneratedRegex("__omit_place_holder__[0-9a-f]+")]
    private static partial Regex OmitMarker();

    [GeneratedRegex(@"^(fatal:|ERROR!|\[ERROR\]).*", RegexOptions.Multiline)]
    private static partial Regex Failure();
}
