using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>Joins what the spec, the defaults, the annotations and the analysis each know of a role's variables.</summary>
internal sealed class VariableReader(AnalyzedRole analysis, Anchors anchors, Secrets secrets)
{
    private const int LongestResolved = 200;

    private readonly Role role = analysis.Role;
    private readonly Dictionary<string, int> positions = analysis
        .Role.Defaults.Definitions.Select((definition, index) => KeyValuePair.Create(definition.Name, index))
        .ToDictionary();
    private readonly OptionReader options = new(anchors, analysis.Role.Project.Root, secrets);
    private readonly OutputOrigins origins = new(analysis.Role);
    private readonly Dictionary<string, OptionModel> described = [];

    /// <summary>The inputs of an entry point: the required ones, then the rest in the author's order.</summary>
    public List<OptionModel> Inputs(string entryPoint, SpecEntryPoint? listed, EntryPoint? found, IReadOnlyList<ConditionText> conditions)
    {
        var inSpec = ByName(listed?.Options);
        var inputs = (found?.Inputs ?? []).DistinctBy(input => input.Name).ToDictionary(input => input.Name);
        var declared = (listed?.Outputs ?? []).Concat(listed?.Locals ?? []).Select(option => option.Name).ToHashSet();

        // An annotation may describe a variable that nothing reads.
        var annotated = role.Annotations.Variables.Keys.Where(name => entryPoint == "main" && !analysis.Variables.ContainsKey(name));
        var names = inSpec.Keys.Union(inputs.Keys.Concat(annotated).Where(name => !declared.Contains(name))).ToList();
        var baseVersion = BaseVersion(listed);
        var rules = conditions
            .SelectMany(condition => condition.Names.Distinct(), KeyValuePair.Create)
            .ToLookup(pair => pair.Value, pair => pair.Key.Text);
        return
        [
            .. InAuthorsOrder(names, inSpec.Keys)
                .Select(name =>
                    Input(name, entryPoint, inSpec.GetValueOrDefault(name), inputs.GetValueOrDefault(name), baseVersion) is var model
                    && rules.Contains(name)
                        ? model with
                        {
                            Conditions = [.. rules[name], .. model.Conditions],
                        }
                        : model
                )
                .Select(model => model.Spec is null && listed is not null ? model with { IsUnlisted = true } : model)
                .Select(Share)
                .OrderBy(model => !model.IsRequired),
        ];
    }

    /// <summary>The outputs that the spec declares, then those that the analysis found.</summary>
    public List<OptionModel> Outputs(string entryPoint, SpecEntryPoint? listed, EntryPoint? found)
    {
        var declared = ByName(listed?.Outputs);
        var locals = ByName(listed?.Locals);
        return
        [
            .. declared.Values.Select(option => options.Read(option, entryPoint, OptionKind.Output, BaseVersion(listed))),
            .. from variable in found?.Outputs ?? []
            where !declared.ContainsKey(variable.Name) && !locals.ContainsKey(variable.Name)
            select new OptionModel(variable.Name, variable.Name, anchors.Add(OptionKind.Output, entryPoint, [variable.Name]))
            {
                Description =
                    (
                        variable.DescriptionSource == DescriptionSource.Phrase
                            ? origins.Describe(variable.Assignments.ElementAtOrDefault(0))
                            : null
                    ) ?? RichText.Of(variable.Description, entryPoint),
                IsDocumented = variable.DescriptionSource != DescriptionSource.Phrase,
                Type = variable.Type.Name,
                Elements = variable.Type.Elements,
                Source = SourceOf(variable.Assignments.Select(assignment => assignment.Location)),
            },
            .. from computed in entryPoint == "main" ? analysis.Interface.ComputedOutputs.DistinctBy(output => output.Text) : []
            select new OptionModel(computed.Text, computed.Text, anchors.Add(OptionKind.Output, entryPoint, [computed.Text]))
            {
                Description = RichText.Of("A fact whose name this expression gives."),
                Type = "raw",
                Source = SourceOf([computed.Location]),
            },
        ];
    }

    public List<OptionModel> Locals(string entryPoint, SpecEntryPoint? listed) =>
        [.. ByName(listed?.Locals).Values.Select(option => options.Read(option, entryPoint, OptionKind.Local, BaseVersion(listed)))];

    private static Dictionary<string, SpecOption> ByName(IReadOnlyList<SpecOption>? listed) =>
        (listed ?? []).DistinctBy(option => option.Name).ToDictionary(option => option.Name);

    // The version that the entry point started with: its own, else the oldest of its options if all have one.
    private static string? BaseVersion(SpecEntryPoint? listed)
    {
        var versions = (listed?.Options ?? []).Select(option => option.VersionAdded).Distinct().ToList();
        return listed?.VersionAdded
            ?? (
                versions.Contains(null)
                    ? null
                    : versions.MinBy(
                        version => string.Join('.', version!.Split('.').Select(part => part.PadLeft(9, '0'))),
                        StringComparer.Ordinal
                    )
            );
    }

    // A sorted spec says nothing of what belongs together, and the defaults file does.
    private IEnumerable<string> InAuthorsOrder(List<string> names, IReadOnlyCollection<string> listed)
    {
        if (role.Settings.Get(Properties.DocsOrder) == "Name")
        {
            return names.Order(StringComparer.Ordinal);
        }

        var isSorted = listed.SequenceEqual(listed.Order(StringComparer.Ordinal));
        return (isSorted ? [] : listed).Union(
            names.OrderBy(name => positions.GetValueOrDefault(name, int.MaxValue)).ThenBy(name => name, StringComparer.Ordinal)
        );
    }

    private OptionModel Input(string name, string entryPoint, SpecOption? listed, Input? input, string? baseVersion)
    {
        var (variable, notes) = (
            input?.Variable ?? analysis.Variables.GetValueOrDefault(name),
            role.Annotations.Variables.GetValueOrDefault(name)
        );
        var model = listed is not null
            ? options.Read(listed, entryPoint, OptionKind.Input, baseVersion)
            : new OptionModel(name, name, anchors.Add(OptionKind.Input, entryPoint, [name]))
            {
                Type = notes?.Type ?? variable?.Type.Name ?? "raw",
                Elements = variable?.Type.Elements,
                IsRequired = input?.IsRequired ?? false,
            };

        // What a variable falls back to is a default too, and may be a secret.
        var isGuarded = secrets.Guards(name);
        var inferred = (isGuarded ? null : input?.Description) ?? variable?.Description ?? notes?.Description;
        var isOurs = model.Description is null || RichText.SameWords(model.Description.Text, input?.Description);
        var annotated = RichText.Of(notes?.Description, entryPoint);
        var description =
            isOurs ? RichText.Of(inferred, entryPoint)
            : annotated is null ? model.Description
            : RichText.Join(RichText.WithoutRepeats([model.Description, annotated], []));
        return WithValues(model, variable, notes, isOurs) with
        {
            Description = description,
            IsDocumented = !isOurs || notes?.Description is not null || variable is { DescriptionSource: not DescriptionSource.Phrase },
            Type = notes?.Type is { } told && OptionTypeNames.Parse(told) == OptionType.Unknown ? told : model.Type,
            IsRequired = model.IsRequired || notes?.Required == true,
            RequiredWhen = RichText.Of(notes?.RequiredWhen, entryPoint),
            Choices = model.Choices.Count > 0 ? model.Choices : variable?.Choices ?? [],
            Keys = model.Options.Count > 0 ? [] : variable?.Keys ?? [],
            Fallback = isGuarded || isOurs || variable?.Default is not null ? null : FallbackOf(variable),
            Deprecated = model.Deprecated ?? notes?.Deprecated,
            Example = notes?.Example,
        };
    }

    // The source is the default, else a spec entry that a person wrote, else the first use.
    private OptionModel WithValues(OptionModel model, Variable? variable, VariableNotes? notes, bool isOurs)
    {
        // vars/main outranks the defaults; other files under vars/ count only where a task loads them.
        var applied = role.Vars.Find(model.Name) ?? role.Defaults.Find(model.Name);
        List<VariableDefinition> loaded = variable is { Definitions.Count: > 0 } ? [.. variable.Definitions.Where(IsLoadedByTask)] : [];
        foreach (var definition in loaded)
        {
            secrets.AddVariable(model.Name, definition.Value);
        }

        secrets.AddVariable(model.Name, notes?.Value);
        var value = (notes?.Value ?? applied?.Value) is { } given ? secrets.Mask(given) : null;
        return model with
        {
            Default = value,
            WrittenDefault = applied is null || notes?.Value is not null ? null : () => ValueText.Entry(applied, secrets),
            ResolvedDefault = Resolve(value),
            SpecDefault = value is null && model.Default is { IsNull: false } && !model.IsSecret ? ValueText.Inline(model.Default) : null,
            Overrides =
                loaded.Count == 0
                    ? null
                    : string.Join(
                        "\n\n",
                        loaded
                            .GroupBy(
                                definition => ValueText.Entry(definition, secrets),
                                definition => Paths.Relative(role.Directory, definition.Location.Path)
                            )
                            .Select(same => $"# {string.Join(", ", same)}\n{same.Key}")
                    ),
            Source =
                SourcePlace.Of(role.Project.Root, applied?.Location ?? notes?.Location)
                ?? (isOurs ? null : model.Source)
                ?? SourceOf(variable?.Reads.Select(read => read.Location) ?? [])
                ?? model.Source,
        };
    }

    private string? Resolve(YamlNode? value) =>
        ValueText.NamedBy(value, role) is { } other
        && !other.Value.HasScalar(scalar => scalar.IsTemplate)
        && analysis.Variables.GetValueOrDefault(other.Name) is not { Assignments.Count: > 0 }
        && secrets.Mask(other.Value) == other.Value
        && ValueText.Inline(other.Value) is { Length: <= LongestResolved } text
            ? text
            : null;

    private static string? FallbackOf(Variable? variable) =>
        variable?.Reads.Select(read => read.Fallback).OfType<string>().Distinct().ToList() is [not ("" or "omit") and var only]
            ? only
            : null;

    private SourcePlace? SourceOf(IEnumerable<Location> places) => SourcePlace.Of(role.Project.Root, places.FirstOrDefault(IsOwn));

    private bool IsLoadedByTask(VariableDefinition definition) =>
        !role.Vars.Documents.Contains(definition.Document) && IsOwn(definition.Location);

    private bool IsOwn(Location place) => place.Path.StartsWith(role.Directory + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    // Entry points share most inputs. One that says nothing new keeps its row, which links to the first description.
    private OptionModel Share(OptionModel model)
    {
        if (described.TryAdd(model.Name, model))
        {
            return model;
        }

        var first = described[model.Name];
        var isSame =
            model is { Options.Count: 0, Conditions.Count: 0 }
            && first is { Options.Count: 0, Conditions.Count: 0 }
            && first.IsRequired == model.IsRequired
            && first.FullType == model.FullType
            && first.SpecDefault == model.SpecDefault
            && first.Deprecated == model.Deprecated
            && RichText.SameWords(first.Description?.Text, model.Description?.Text)
            && first.Choices.Select(ValueText.Inline).SequenceEqual(model.Choices.Select(ValueText.Inline));
        return isSame ? model with { SameAs = first.Anchor } : model;
    }
}
