using AnsibleDoc.Ansible;
using AnsibleDoc.Files;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>What the search for unread variables needs of one role, small enough to cache.</summary>
/// <param name="Role">Its name in the project.</param>
/// <param name="CalledName">Its name in a message.</param>
/// <param name="Inputs">By its analysis or its spec.</param>
/// <param name="OtherNames">The other names that it reads, defines or has retired.</param>
/// <param name="Patterns">The families of names that it reads.</param>
/// <param name="ComputesNames">Whether it may read names that it does not spell out.</param>
internal sealed record InventoryFacts(
    string Role,
    string CalledName,
    IReadOnlyList<string> Inputs,
    IReadOnlyList<string> OtherNames,
    IReadOnlyList<string> Patterns,
    bool ComputesNames
)
{
    public string Prefix { get; } = AnsibleNames.PrefixOf(Role);

    public static InventoryFacts Of(CheckedInputs inputs)
    {
        var known = inputs.Analysis.Interface;
        var others = known
            .Variables.Keys.Concat(known.Retired.Select(retired => retired.Name))
            .Concat(known.NamesInBrokenFiles.Select(name => name.Text));
        return new InventoryFacts(
            inputs.Role.Name,
            inputs.RoleName,
            inputs.Names,
            [.. others.Except(inputs.Names)],
            [
                .. known
                    .InputPatterns.Select(pattern => pattern.Text)
                    .Where(pattern => IsAFamily(pattern, AnsibleNames.PrefixOf(inputs.Role.Name))),
            ],
            known.MayReadAnyName
        );
    }

    public static InventoryFacts Read(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadString(), reader.ReadTexts(), reader.ReadTexts(), reader.ReadTexts(), reader.ReadBoolean());

    // A pattern that is wider than the role's own prefix goes through a whole project's names, mostly to look for retired ones.
    private static bool IsAFamily(string pattern, string prefix) => pattern == $"{prefix}*" || !Wildcards.Match(pattern, prefix);

    public void Write(BinaryWriter writer)
    {
        writer.Write(Role);
        writer.Write(CalledName);
        writer.WriteTexts(Inputs);
        writer.WriteTexts(OtherNames);
        writer.WriteTexts(Patterns);
        writer.Write(ComputesNames);
    }
}
