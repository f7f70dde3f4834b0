using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>The files under <c>group_vars</c> and <c>host_vars</c>: those that Ansible never reads, and those that it cannot.</summary>
internal sealed class VariableFileChecks(ProjectView view, Findings findings)
{
    private readonly IReadOnlyList<Inventory> inventories = view.Inventories;

    public void Check(SourceContent content, VariableFile file)
    {
        if (file.IsRead)
        {
            var reported = IsKnownToBeLoaded(file, content.IsTest) ? findings : findings.AtMost(Severity.Warning);
            file.Faults.ToList().ForEach(reported.Add);
        }

        if (content.Values.Count > 0 && !file.IsSample && WhyNeverRead(file) is { } reason)
        {
            findings.Add(Codes.UnreadVariableFile, content.Values[0].Location, $"Ansible never reads this file: {reason}");
        }
    }

    private bool IsKnownToBeLoaded(VariableFile file, bool isTest)
    {
        var isForAll = file is { IsForHost: false, Owner: Inventory.All };
        return !isTest
            && (
                isForAll && view.HasPlaybookIn(file.Scope)
                || InventoriesOf(file).Any(inventory => !inventory.IsSample && (isForAll || HasHostsFor(inventory, file)))
            );
    }

    private static bool HasHostsFor(Inventory inventory, VariableFile file) =>
        inventory.Hosts.Any(host => file.IsForHost ? host.Name == file.Owner : host.IsIn(file.Owner));

    private string? WhyNeverRead(VariableFile file)
    {
        if (file.HiddenBy is { } first)
        {
            return $"for '{file.Owner}' it finds {Paths.Relative(view.Layout.Root, first)} first, and looks no further. Move these variables there.";
        }

        if (file.IsPassedOver)
        {
            return "in a folder of variables it takes only files that end in .yml, .yaml or .json or have no extension, and no folder with a dot in its name. Rename it.";
        }

        var known = InventoriesOf(file)
            .SelectMany(inventory => file.IsForHost ? inventory.Hosts.Select(host => host.Name) : inventory.Groups.Keys)
            .ToHashSet();
        if (!file.IsForHost)
        {
            known.Add(Inventory.All);
        }

        if (known.Contains(file.Owner) || MayExistElsewhere(file))
        {
            return null;
        }

        var stem = Path.GetFileNameWithoutExtension(file.Owner);
        return !file.IsForHost && known.Contains(stem) ? $"its name does not end in .yml, .yaml or .json. Rename it to {stem}.yml."
            : (Typos.Meant(file.Owner, known) ?? Mistyped(file.Owner, known)) is { } meant
                ? $"the inventory has no {(file.IsForHost ? "host" : "group")} '{file.Owner}'. Did you mean '{meant}'?"
            : null;
    }

    // Groups are often too short for other typos to be told from other names, but not for another case or two swapped letters.
    private static string? Mistyped(string name, IEnumerable<string> known) =>
        known.FirstOrDefault(other =>
            other.Equals(name, StringComparison.OrdinalIgnoreCase)
            || (
                other.Length == name.Length
                && name.Length > 2
                && name.All(char.IsLetter)
                && Spelling.Distance(name, other) == 1
                && name.Order().SequenceEqual(other.Order())
            )
        );

    private bool MayExistElsewhere(VariableFile file) =>
        InventoriesOf(file).Any(inventory => inventory.IsDynamic) || (!file.IsForHost && view.MayMakeGroup(file.Owner));

    private IEnumerable<Inventory> InventoriesOf(VariableFile file) =>
        inventories.Where(inventory =>
            inventory.Holds(file.Scope)
            || (view.HasPlaybookIn(file.Scope) && (inventory.TestFolder is not { } tests || Paths.IsInside(tests, file.Scope)))
        );
}
