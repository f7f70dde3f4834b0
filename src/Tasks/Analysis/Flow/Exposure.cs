using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>Why a read may not happen.</summary>
/// <param name="Reason">A phrase that follows "read", such as "in a handler".</param>
/// <param name="When">The condition as Jinja text, if there is one.</param>
/// <param name="Proves">The paths that the condition shows to be defined.</param>
internal sealed record Guard(string Reason, string? When = null, IReadOnlyList<string>? Proves = null)
{
    public static readonly Guard Loop = new("in a loop that may be empty");
    public static readonly Guard SomeFiles = new("in a file that is not always used");
    public static readonly Guard Harmless = new("where being undefined is no error");
    public static readonly Guard Unused = new("in a value that may never be used");

    public static Guard Of(JinjaScan scan, Condition condition)
    {
        if (condition.Test is not { } test)
        {
            return condition == Condition.HandedOn ? Harmless : new Guard("in a loop or a macro that may not run");
        }

        var text =
            condition.Holds ? scan.Spelling(test)
            : test is TestExpr { Name: "defined" } check ? $"{scan.Spelling(check.Input)} is not defined"
            : test is NameExpr or FilterExpr or AccessExpr ? $"not {scan.Spelling(test)}"
            : $"not ({scan.Spelling(test)})";
        return new Guard("under a condition", text, Proofs.PathsDefinedIf(test, condition.Holds));
    }
}

/// <summary>Jinja text and where it stands: in a YAML value, or as a whole template file.</summary>
internal sealed record JinjaSource(JinjaScan Scan, YamlScalar? Scalar, SourceText? File = null)
{
    public Location Locate(int start, int end) => Scalar?.Locate(start, end) ?? File!.Locate(start, end);

    public Location Locate(Expr expression) => Locate(expression.Start, expression.End);
}

/// <summary>One read in one file.</summary>
internal sealed class ReadSite(NameRead read, JinjaSource source)
{
    private Location? location;

    public NameRead Read { get; } = read;

    public JinjaSource Source { get; } = source;

    public Location Location => location ??= Source.Locate(Read.At);
}

/// <summary>The most demanding read of a name that some tasks make before they are sure to have set it.</summary>
/// <param name="Site">That read.</param>
/// <param name="Usage">How all the reads use the value.</param>
/// <param name="Guard">Why it may not happen; null if it happens on every path.</param>
/// <param name="SurvivesAbsence">Whether the read works when the name is undefined.</param>
internal sealed record Exposure(ReadSite Site, Usage Usage, Guard? Guard, bool SurvivesAbsence)
{
    public string Name { get; } = Site.Read.Name;

    /// <summary>Whether it comes before anything that may set the name, so that the value can only be the caller's.</summary>
    public bool IsEarly { get; init; } = true;

    /// <summary>The default or var through which the name is read, if it is not read directly.</summary>
    public string? Via { get; init; }

    public bool IsAsserted { get; init; }

    /// <summary>Whether the name is also needed under some other guard than this one.</summary>
    public bool IsOneOfSeveral { get; init; }

    public bool IsCertain => IsEarly && Guard is null && !SurvivesAbsence;

    public int Rank =>
        !IsEarly ? 0
        : IsCertain
            ? Via is null ? 6
                : 5
        : !SurvivesAbsence
            ? Guard?.When is null ? 3
                : 4
        : Site.Read.Demand.Fallback is null ? 1
        : 2;

    public Exposure Under(Guard? guard)
    {
        if (guard is null)
        {
            return this;
        }

        var isProven = guard.Proves is { } proven && Proofs.Covers(proven, Name);
        var isPrintedIfTrue =
            isProven
            && Via is null
            && !ReferenceEquals(Guard, Guard.Harmless)
            && Site.Read.Demand is { Usage.Kinds: Use.None, MayBeUndefined: false }
            && guard.Proves!.Contains(Name + ".0");
        var kept = Guard is null || (Guard.When is null && guard.When is not null) ? guard : Guard;
        return !isProven && ReferenceEquals(kept, Guard)
            ? this
            : this with
            {
                Guard = kept,
                SurvivesAbsence = SurvivesAbsence || isProven,
                Usage = isPrintedIfTrue ? Usage.And(Usage.As(Use.PrintedIfTrue)) : Usage,
            };
    }

    /// <summary>This read as it happens when another read, of the value that holds it, takes place.</summary>
    public Exposure Through(Exposure outer)
    {
        var passed = Site.Read.Demand.IsResult ? this with { Usage = Usage.And(outer.Usage) } : this;
        return passed.Under(outer.Guard ?? (outer.SurvivesAbsence || !outer.IsEarly ? Guard.Harmless : null));
    }
}
