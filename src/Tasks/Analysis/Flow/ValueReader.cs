using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>Turns the Jinja in values and conditions into reads.</summary>
internal sealed class ValueReader(RoleFlow flow)
{
    private readonly Dictionary<JinjaSource, ReadSite[]> sites = new(ReferenceEqualityComparer.Instance);

    /// <summary>What a variable's value reads itself. From ansible-core 2.19, only the parts of a list or a dictionary that are used get templated.</summary>
    public FlowSummary OfVariable(YamlNode? value, TaskPlace place) =>
        value is null or YamlScalar ? Direct(value, place) : flow.NewSummary().Then(Direct(value, place), Guard.Unused);

    /// <summary>The reads that templating a value makes.</summary>
    public FlowSummary Of(YamlNode? value, TaskPlace place) => flow.Lazy.Expand(Direct(value, place));

    /// <summary>Adds the reads of a list of bare conditions, each guarded by those before it, and returns the guard that they make together.</summary>
    public Guard? AddConditions(FlowSummary summary, YamlNode? conditions, TaskPlace place, bool areTests = true)
    {
        Guard? guard = null;
        foreach (var scalar in conditions?.AsList.OfType<YamlScalar>() ?? [])
        {
            if (scalar is { Kind: ScalarKind.Bool, BoolValue: true } or { Text: "" })
            {
                continue;
            }

            var reads = flow.NewSummary();
            var bare = new JinjaSource(JinjaScanner.Expression(scalar.Kind == ScalarKind.String ? scalar.Text : "false", areTests), scalar);
            if (scalar.IsTemplate)
            {
                Add(reads, flow.Jinja.Template(scalar), place, keepsResult: false);
            }

            // Braces inside a condition make it something else by the time that it is evaluated.
            if (!scalar.IsTemplate || bare.Scan.Faults.Count == 0)
            {
                Add(reads, bare, place, keepsResult: false);
            }

            summary.Then(flow.Lazy.Expand(reads), guard);
            var own = bare.Scan.Faults.Count == 0 ? Guard.Of(bare.Scan, new Condition(bare.Scan.Sole)) : new Guard("under a condition");
            guard = guard is null
                ? own
                : own with
                {
                    When = Both(guard.When, own.When),
                    Proves = [.. guard.Proves ?? [], .. own.Proves ?? []],
                };
        }

        return guard;
    }

    /// <summary>Adds what one text reads. Unless it is the whole of a value, how that value is used says nothing of its parts.</summary>
    public void Add(
        FlowSummary summary,
        JinjaSource source,
        TaskPlace place,
        bool keepsResult,
        Delimiters? delimiters = null,
        string? folder = null
    )
    {
        var scan = source.Scan;
        var (condition, guard) = ((Condition?)null, (Guard?)null);
        foreach (var site in SitesOf(source, keepsResult))
        {
            // Reads come in runs under one condition.
            guard = ReferenceEquals(site.Read.Condition, condition) ? guard : GuardOf(site);
            condition = site.Read.Condition;
            summary.Read(AsOutsideRead(site).Under(guard));
        }

        foreach (var computed in scan.ComputedReads)
        {
            AddComputed(summary, source, computed, place);
        }

        foreach (var template in scan.Templates)
        {
            flow.Templates.AddUse(summary, source, template, place, delimiters, folder);
        }
    }

    /// <summary>Notes a text's reads and faults for the role, once, without placing them in any flow.</summary>
    public ReadSite[] SitesOf(JinjaSource source, bool keepsResult = false, bool reportsFaults = true)
    {
        if (!sites.TryGetValue(source, out var found))
        {
            sites[source] = found = new ReadSite[source.Scan.Reads.Count];
            for (var index = 0; index < found.Length; index++)
            {
                var read = source.Scan.Reads[index];
                found[index] = Note(
                    keepsResult || !read.Demand.IsResult ? read : read with { Demand = read.Demand with { IsResult = false } },
                    source
                );
            }

            foreach (var fault in reportsFaults ? source.Scan.Faults : [])
            {
                var location = source.Locate(fault.Start, fault.End);
                flow.Facts.MayReadAnyName = true;
                flow.Facts.Diagnostics.Add(
                    fault.IsLimit
                        ? Codes.LimitExceeded.At(location, $"This Jinja is past {fault.Message}. Split it into several variables.")
                        : Codes.JinjaSyntax.At(
                            location,
                            $"This Jinja does not parse: {fault.Message}. Fix it; if it is meant as text, tag the value !unsafe or wrap it in {{% raw %}}."
                        )
                );
            }
        }

        return found;
    }

    /// <summary>The reads that templating a value makes, less those of the defaults and vars that it names.</summary>
    private FlowSummary Direct(YamlNode? value, TaskPlace place)
    {
        var summary = flow.NewSummary();
        if (value is YamlScalar { IsTemplate: true } whole)
        {
            Add(summary, flow.Jinja.Template(whole), place, keepsResult: true);
        }
        else if (value is not (null or YamlScalar))
        {
            foreach (var scalar in value.Scalars().FindAll(scalar => scalar.IsTemplate))
            {
                Add(summary, flow.Jinja.Template(scalar), place, keepsResult: false);
            }
        }

        return summary;
    }

    private static string? Both(string? first, string? second)
    {
        static string Grouped(string text) =>
            text.Contains(" or ", StringComparison.Ordinal) || text.Contains(" if ", StringComparison.Ordinal) ? $"({text})" : text;
        return first is null || second is null || first.Length > 200 ? null : $"{Grouped(first)} and {Grouped(second)}";
    }

    private static OutsideRead AsOutsideRead(ReadSite site) => new(site, site.Read.Demand.Usage, null, site.Read.SurvivesAbsence);

    private static Guard? GuardOf(ReadSite site) => site.Read.Condition is { } condition ? Guard.Of(site.Source.Scan, condition) : null;

    private ReadSite Note(NameRead read, JinjaSource source)
    {
        var site = new ReadSite(read, source);
        flow.Facts.Of(read.Name).Reads.Add(site);
        return site;
    }

    private void AddComputed(FlowSummary summary, JinjaSource source, ComputedRead computed, TaskPlace place)
    {
        var patterns = flow
            .Statics.Spell(computed.Name, source.Scan, place.Scope)
            .Select(text => computed.IsPattern ? NamePattern.FromRegex(text) : text)
            .ToList();
        foreach (var pattern in patterns)
        {
            var isBlind = pattern.All(letter => letter is '*' or '_');
            flow.Facts.MayReadAnyName |= isBlind;
            if (computed.IsPattern && !isBlind && Wildcards.IsIn(pattern))
            {
                flow.Facts.NamePatterns.Add(new NamePattern(pattern, source, computed.Name));
            }

            var names =
                isBlind ? []
                : Wildcards.IsIn(pattern) ? flow.Lazy.Names.Where(name => Wildcards.Match(pattern, name)).ToList()
                : [pattern];
            foreach (var name in names.Where(AnsibleNames.IsIdentifier))
            {
                var site = Note(new NameRead(name, computed.Name, computed.Demand, computed.Condition, IsProven: false), source);
                var read = AsOutsideRead(site).Under(GuardOf(site));
                summary.Read(patterns.Count == 1 && name == pattern ? read : read.Under(new Guard("by a computed name")));
            }
        }
    }
}
