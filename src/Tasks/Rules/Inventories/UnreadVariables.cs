using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Defaults;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>
/// A name that nothing reads. Many such names serve scripts or roles from elsewhere, so one is reported only if it is nearly an input,
/// or has a role's prefix.
/// </summary>
internal sealed class UnreadVariables(ProjectView view, IReadOnlyList<InventoryFacts> roles, FileReader reader)
{
    private const int MostPlacesNamed = 3;
    private const int ShortestLongName = 12;

    private readonly ProjectTexts texts = new(view.Layout, reader);

    public void Check(IReadOnlyList<GivenValue> values, Findings findings)
    {
        var unread = values.Where(MayBeUnread).Select(value => value.Name).ToHashSet();
        foreach (var role in roles.TakeWhile(_ => unread.Count > 0))
        {
            unread.ExceptWith(role.Inputs);
            unread.ExceptWith(role.OtherNames);
            unread.RemoveWhere(name => Wildcards.MatchAny(role.Patterns, name));
        }

        var places = values.Where(value => unread.Contains(value.Name) && MayBeAMistake(value)).ToLookup(value => value.Name);
        var suspects = places.Select(same => Suspect(same.First())).OfType<Suspicion>().ToDictionary(suspicion => suspicion.Name);
        unread.IntersectWith(suspects.Keys);
        NameUses.RemoveRead(unread, TextsThatMayRead(suspects.Values, values));
        unread.RemoveWhere(name => MayBeForAnOutsideRole(suspects[name]));
        RemoveAssembled(unread, suspects);
        foreach (var same in places.Where(same => unread.Contains(same.Key)))
        {
            findings.Add(Describe(suspects[same.Key], [.. same.OrderBy(value => value.IsTest).Select(value => value.Location).Distinct()]));
        }
    }

    // A name that was copied from file to file is one mistake.
    private Diagnostic Describe(Suspicion suspicion, List<Location> places)
    {
        var (name, role, meant) = suspicion;
        var others = places.Skip(1).Take(MostPlacesNamed).ToList();
        var rest = places.Count - 1 - others.Count;
        var elsewhere =
            others.Count == 0
                ? ""
                : $" It is also set at {string.Join(", ", others.Select(place => place.RelativeTo(view.Layout.Root)))}{(rest > 0 ? $" and {rest} more" : "")}.";
        return meant is null
            ? Codes.UnreadVariable.At(
                places[0],
                $"'{name}' has the prefix of the role '{role.CalledName}', but nothing reads it. Correct the name, or remove it.{elsewhere}",
                others
            )
            : Codes.MisspelledVariable.At(
                places[0],
                $"Nothing reads '{name}'. Did you mean '{meant}', an input of the role '{role.CalledName}'?{elsewhere}",
                others
            );
    }

    // A value with an anchor may be there for its aliases.
    private static bool MayBeUnread(GivenValue value) =>
        value.Value?.Anchor is null && !value.Name.StartsWith("ansible_", StringComparison.Ordinal);

    // A play's vars often serve its own tasks, or roles from elsewhere. There only a near miss for a role of that play counts.
    private bool MayBeAMistake(GivenValue value) =>
        value.Origin != ValueOrigin.PlayVars
        || (
            Suspect(value) is { Meant: not null } suspicion
            && view.Layout.Named(suspicion.Role.Role) is { } role
            && view.PlaysRunning(role).Any(run => run.Play.Node.Location == value.Play?.Node.Location)
        );

    private Suspicion? Suspect(GivenValue value)
    {
        var name = value.Name;
        var owner = roles.Where(role => name.StartsWith(role.Prefix, StringComparison.Ordinal)).MaxBy(role => role.Prefix.Length);

        var close = roles.SelectMany(role => role.Inputs).Where(input => MayBeClose(name, input)).Distinct().ToList();
        var inOtherCase = close.Find(input => input.Equals(name, StringComparison.OrdinalIgnoreCase));

        // Two names that are set side by side differ on purpose.
        if ((inOtherCase ?? Typos.Meant(name, close) ?? OneLetterOff(name, close)) is { } meant && value.Siblings[meant] is null)
        {
            return new Suspicion(
                name,
                owner?.Inputs.Contains(meant) == true ? owner : roles.First(role => role.Inputs.Contains(meant)),
                meant
            );
        }

        // Where a role's own inputs do not start with its name, that name is just a word.
        return owner?.Inputs.Any(input => input.StartsWith(owner.Prefix, StringComparison.Ordinal)) == true
            ? new Suspicion(name, owner, null)
            : null;
    }

    // A short word that differs, as uid does from gid, is another word. One that lost or gained a letter in a long name is a slip.
    private static string? OneLetterOff(string name, List<string> inputs) =>
        name.Length < ShortestLongName
            ? null
            : Spelling.Nearest(
                name,
                inputs.Where(input => input.Count(char.IsLetter) != name.Count(char.IsLetter) && input.Length != name.Length),
                mostEdits: 1
            );

    // Two slips leave some third of a name untouched, which is much quicker to look for than the distance is to compute.
    private static bool MayBeClose(string name, string input)
    {
        var third = name.Length / 3;
        return Math.Abs(name.Length - input.Length) <= 2
            && (
                third < 4
                || input.AsSpan().StartsWith(name.AsSpan(0, third - 1), StringComparison.OrdinalIgnoreCase)
                || input.AsSpan().EndsWith(name.AsSpan(name.Length - third + 1), StringComparison.OrdinalIgnoreCase)
                || input.AsSpan().Contains(name.AsSpan(third + 1, third - 2), StringComparison.OrdinalIgnoreCase)
            );
    }

    /// <summary>What the analysis has not covered: all outside the roles, the roles that it skipped, and the tests and plugins of those concerned.</summary>
    private IEnumerable<string> TextsThatMayRead(IEnumerable<Suspicion> suspects, IReadOnlyList<GivenValue> values)
    {
        var analysed = roles.Select(role => role.Role).ToHashSet();
        var concerned = suspects.Select(suspicion => suspicion.Role.Role).ToHashSet();
        var names = suspects.Select(suspicion => suspicion.Name).ToHashSet();
        var files = values.Where(value => names.Contains(value.Name)).Select(value => value.Location.Path).Distinct().ToList();
        var unsearched = view
            .Layout.Roles.Concat(view.Layout.Installed)
            .Where(role =>
                !analysed.Contains(role.Name) || concerned.Contains(role.Name) || files.Exists(file => Paths.IsInside(role.Directory, file))
            );
        return texts.OutsideRoles().Concat(unsearched.SelectMany(texts.Of));
    }

    private bool MayBeForAnOutsideRole(Suspicion suspicion) =>
        view
            .OutsideRoles.Select(AnsibleNames.PrefixOf)
            .Any(prefix =>
                suspicion.Name.StartsWith(prefix, StringComparison.Ordinal)
                && (
                    prefix.Length >= suspicion.Role.Prefix.Length
                    || !suspicion.Name.StartsWith(suspicion.Role.Prefix, StringComparison.Ordinal)
                )
            );

    // vars[service ~ '_port'] reads a name that stands nowhere whole. A near miss of an input is still more likely a typo.
    private void RemoveAssembled(HashSet<string> unread, Dictionary<string, Suspicion> suspects)
    {
        var doubtful = unread.Where(name => suspects[name].Meant is null).ToHashSet();
        var owners = doubtful.Select(name => suspects[name].Role.Role).ToHashSet();
        var computing = roles
            .Where(role => role.ComputesNames || owners.Contains(role.Role))
            .Select(role => view.Layout.Named(role.Role))
            .OfType<RoleFolder>();
        foreach (var text in doubtful.Count == 0 ? [] : texts.OutsideRoles().Concat(computing.SelectMany(texts.Of)))
        {
            var pieces = NamePieces.In(text);
            doubtful.RemoveWhere(name => pieces.Exists(piece => Wildcards.Match(piece, name)) && unread.Remove(name));
        }
    }

    private sealed record Suspicion(string Name, InventoryFacts Role, string? Meant);
}
