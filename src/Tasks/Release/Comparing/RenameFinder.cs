using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Comparing;

/// <summary>
/// Finds the input that took the place of a lost one, by three signs: the same lines read it, it has the same default, and its name is alike.
/// No one sign is enough, and a tie names nobody.
/// </summary>
internal sealed class RenameFinder(RoleContract before, RoleContract after)
{
    private const int Weak = 1;
    private const int Strong = 2;
    private const int Enough = Strong + Weak;

    /// <summary>A sign that so many inputs share tells nothing, and following it would take quadratic time.</summary>
    private const int MostAlike = 50;

    private readonly HashSet<string> roleWords = [.. after.Name.Split('_', '-', '/')];

    /// <summary>The successors, by the lost input's name.</summary>
    public Dictionary<string, string> Find(IReadOnlyList<InputContract> lost)
    {
        var bySign = after
            .Inputs.Values.Where(input => input.IsUsed || !before.Inputs.ContainsKey(input.Name))
            .SelectMany(SignsOf, KeyValuePair.Create)
            .ToLookup(pair => pair.Value, pair => pair.Key);
        var matches = lost.Select(old =>
            Forwarded(old)
            ?? Best(old, SignsOf(old).Select(sign => bySign[sign]).Where(alike => alike.Count() <= MostAlike).SelectMany(alike => alike))
        );

        // Several names may merge into one that existed, but a new name has one forerunner.
        return matches
            .OfType<Match>()
            .GroupBy(match => match.Successor)
            .SelectMany(rivals => before.Implements(rivals.Key) ? rivals : Strongest(rivals))
            .ToDictionary(match => match.Name, match => match.Successor);
    }

    private static IEnumerable<Match> Strongest(IEnumerable<Match> rivals) => rivals.GroupBy(match => match.Score).MaxBy(tied => tied.Key)!;

    private static string DefaultOf(InputContract input) =>
        input.Default switch
        {
            YamlScalar { IsTemplate: true } template => input.Role.Reads.Blank(template.Text, input.Name),
            { } value => YamlValues.Canonical(value),
            null => "",
        };

    private static int ScoreDefault(InputContract old, InputContract candidate) =>
        DefaultOf(old) != DefaultOf(candidate) ? 0
        : HasTellingDefault(old) ? Strong
        : Weak;

    /// <summary>Many inputs are empty, a switch, or the bare value of another.</summary>
    private static bool HasTellingDefault(InputContract input) =>
        input.Default switch
        {
            null or YamlScalar { Kind: ScalarKind.Bool } or YamlScalar { Text: "1" } => false,
            YamlScalar { IsTemplate: true } => DefaultOf(input).Any(char.IsLetterOrDigit),
            var value => YamlValues.IsTruthy(value),
        };

    private IEnumerable<string> SignsOf(InputContract input) =>
        [.. input.Uses, $"default: {DefaultOf(input)}", $"name: {WordsOf(input).LastOrDefault()}"];

    /// <summary>The words that tell an input from the role's others. A number at the end of one does not: agent2 is as good as agent.</summary>
    private List<string> WordsOf(InputContract input) =>
        [
            .. input
                .Name.Split('_', StringSplitOptions.RemoveEmptyEntries)
                .Where(word => !roleWords.Contains(word.TrimEnd("0123456789".ToCharArray()))),
        ];

    /// <summary>The old version already passed the name on to its successor.</summary>
    private Match? Forwarded(InputContract old) =>
        old.Uses.Count == 1 && before.Reads.InputFedBy(old.Name) is { } fed && after.Inputs.GetValueOrDefault(fed) is { IsUsed: true }
            ? new Match(old.Name, fed, int.MaxValue)
            : null;

    private Match? Best(InputContract old, IEnumerable<InputContract> candidates)
    {
        var ranked = candidates
            .DistinctBy(candidate => candidate.Name)
            .Select(candidate => new Match(old.Name, candidate.Name, Score(old, candidate)))
            .OrderByDescending(match => match.Score)
            .Take(2)
            .ToList();
        return ranked is [{ Score: >= Enough } best, .. var others] && others.All(other => other.Score < best.Score) ? best : null;
    }

    private int Score(InputContract old, InputContract candidate)
    {
        var (sharedUses, name) = (old.Uses.Intersect(candidate.Uses).ToList(), ScoreName(old, candidate));

        // An input that was there before must have taken over a line, or be the same setting under another prefix.
        if (
            before.Inputs.GetValueOrDefault(candidate.Name) is { IsUsed: true } earlier
            && sharedUses.All(earlier.Uses.Contains)
            && !WordsOf(old).SequenceEqual(WordsOf(candidate))
        )
        {
            return 0;
        }

        // Having no default either is a sign only beside a shared line.
        return sharedUses.Count > 0 ? Strong + ScoreDefault(old, candidate) + name
            : old.Default is null ? name
            : ScoreDefault(old, candidate) + name;
    }

    private int ScoreName(InputContract old, InputContract candidate)
    {
        var (was, now) = (WordsOf(old), WordsOf(candidate));
        var shared = was.Intersect(now).Count();
        return shared == 0 ? 0
            : was.SequenceEqual(now) ? Enough
            : shared == Math.Min(was.Count, now.Count) ? Strong
            : Weak;
    }

    private sealed record Match(string Name, string Successor, int Score);
}
