using AnsibleDoc.Analysis;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>How much of what is known was kept out of specs, because Ansible enforcing it could change a run.</summary>
internal sealed record Withheld(int EntryPoints, int Options, int Requirements)
{
    public static readonly Withheld Nothing = new(0, 0, 0);

    /// <summary>What the final spec lacks. What its author put there by hand is not withheld.</summary>
    public static Withheld Of(IReadOnlyList<EntryPoint> entryPoints, ArgumentSpec spec)
    {
        var (absent, options, requirements) = (0, new HashSet<string>(), new HashSet<string>());
        foreach (var entryPoint in entryPoints)
        {
            if (spec.Find(entryPoint.Name) is not { } written)
            {
                absent += entryPoint is { UnsafeToCreate: not null, TaskFile: not null } ? 1 : 0;
                continue;
            }

            foreach (var input in entryPoint.Inputs)
            {
                var option = written.Options.Find(input.Name);
                if (option is null && input.UnsafeToList is not null)
                {
                    options.Add(input.Name);
                }
                else if (option is { IsRequired: false } && input is { IsNeeded: true, IsRequired: false })
                {
                    requirements.Add(input.Name);
                }
            }
        }

        return new Withheld(absent, options.Count, requirements.Count);
    }

    public static Withheld Read(BinaryReader reader) => new(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());

    public Withheld Plus(Withheld other) =>
        new(EntryPoints + other.EntryPoints, Options + other.Options, Requirements + other.Requirements);

    public void Write(BinaryWriter writer)
    {
        writer.Write(EntryPoints);
        writer.Write(Options);
        writer.Write(Requirements);
    }
}
