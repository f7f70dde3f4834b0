using AnsibleDoc.Analysis;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Contracts;

/// <summary>An option of the spec, and the entry point that lists it.</summary>
internal sealed record Listing(string EntryPoint, SpecOption Option);

/// <summary>A name that users may set. <paramref name="Variable"/> is null if only the spec knows it.</summary>
internal sealed record InputContract(RoleContract Role, string Name, Variable? Variable, IReadOnlyList<Listing> Listings)
{
    public YamlNode? Default => Variable?.Default?.Value;

    public Location Location => Variable?.Default?.Location ?? Variable?.Reason.Location ?? Listings[0].Option.Location;

    /// <summary>Whether setting it has any effect.</summary>
    public bool IsUsed => Role.Honours(Name) || Role.Lends(Name);

    /// <summary>Whether the author published it, with a default and in the spec. Taken out of there, it is refused as a parameter.</summary>
    public bool IsPublished => Default is not null && Listings.Any(Role.IsHandWritten);

    /// <summary>The lines that read it, in a form that survives renaming.</summary>
    public IReadOnlySet<string> Uses => field ??= Role.Reads.LinesOf(Name);

    /// <summary>Null if it is not deprecated; else what to use instead, which may be empty.</summary>
    public string? Deprecation =>
        Listings.Select(listing => Deprecations.Of(listing.Option)).FirstOrDefault(advice => advice is not null)
        ?? Role.NotesOn(Name)?.Deprecated
        ?? (
            Variable is { DescriptionSource: not DescriptionSource.Phrase } && Deprecations.IsAnnouncedBy(Variable.Description) ? "" : null
        );

    /// <summary>Its option under an entry point, whoever wrote it.</summary>
    public SpecOption? OptionIn(string entryPoint) => Listings.FirstOrDefault(listing => listing.EntryPoint == entryPoint)?.Option;

    /// <summary>Whether a field of the option is a person's word. What the build wrote only repeats what is inferred afresh.</summary>
    public bool IsDeclared(Listing listing, string field) =>
        listing.Option.Field(field) is not null && !Role.Authorship.Wrote(listing.EntryPoint, listing.Option, field);
}
