using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Model;

/// <summary>Joins what the spec, the defaults, the annotations and the analysis each know of a role's inputs.</summary>
internal sealed class VariableReader(AnalyzedRole analysis, ArgumentSpec spec, Authorship authorship, Anchors anchors, Secrets secrets)
{
    private const int LongestResolved = 200;

    private readonly Role role = analysis.Role;
    private readonly Dictionary<string, int> positions = analysis
        .Role.Defaults.Definitions.Select((definition, index) => KeyValuePair.Create(definition.Name, index))
        .ToDictionary();
    private readonly OptionReader options = new(anchors, analysis.Role.Project.Root, secrets);

    // The build copies a hand-written description to the option of that name in other entry points, so one is enough.
    private readonly HashSet<string> handWritten =
    [
        .. from entryPoint in spec.EntryPoints
        from option in entryPoint.Options
        where option.Description.Count > 0 && !authorship.Wrote(entryPoint.Name, option, SpecKeys.Description)
        select option.Name,
    ];
    private readonly Dictionary<string, OptionModel> described = [];

    /// <summary>The inputs of an entry point: the required ones, then the rest in the author's order.</summary>
    public List<OptionModel> Inputs(string entryPoint, SpecEntryPoint? listed, EntryPoint? found, IReadOnlyList<ConditionText> conditions)
    {
        var inSpec = ByName(listed?.Options);
        var inputs = (found?.Inputs ?? []).DistinctBy(input => input.Name).ToDictionary(input => input.Name);
        var declared = (listed?.Outputs ?? []).Concat(listed?.Locals ?? []).Select(option => option.Name).ToHashSet();

        // An annotation may describe a variable that nothing reads.
        var annotated = role.Annotations.Variables.Keys.Where(name => entryPoint == "main" && !analysis.Variables.ContainsKey(name));
        var names = inSpec
            .Keys.Union(inputs.Keys.Concat(annotated).Where(name => !declared.Contains(name)))
            .Where(name => inputs.GetValueOrDefault(name) is not { IsOnlyPassed: true } || handWritten.Contains(name))
            .ToList();
        var patterns =
            found == analysis.EntryPoints.ElementAtOrDefault(0) ? analysis.Interface.InputPatterns.DistinctBy(pattern => pattern.Text) : [];
        var baseVersion = OptionReader.BaseVersion(listed);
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
            .. patterns.Select(pattern => OfPattern(pattern, entryPoint)),
        ];
    }

    private static Dictionary<string, SpecOption> ByName(IReadOnlyList<SpecOption>? listed) =>
        (listed ?? []).DistinctBy(option => option.Name).ToDictionary(option => option.Name);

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
                Type = notes?.Type ?? variable?.Type.Kind.ToName() ?? "raw",
                Elements = variable?.Type.ItemKind?.ToName(),
            };

        var isOurs = model.Description is null || !handWritten.Contains(name);
        var description = isOurs
            ? RichText.Of(Inferred(variable, input) ?? notes?.Description, entryPoint)
            : RichText.Join(RichText.WithoutRepeats([model.Description, RichText.Of(notes?.Description, entryPoint)], []));
        var isFreeType = notes?.Type is { } told && OptionTypeNames.Parse(told) == OptionType.Unknown;
        var isNeeded =
            input is { IsNeeded: true } or { IsRequired: true }
            && (listed?.Field(SpecKeys.Required) is null || authorship.Wrote(entryPoint, listed, SpecKeys.Required));
        return WithValues(model, variable, notes, isOurs) with
        {
            Description = description,
            IsDocumented = !isOurs || notes?.Description is not null || variable?.Words.IsAuthors == true,
            Type = isFreeType ? notes!.Type! : model.Type,
            LikelyType =
                !isFreeType && (listed is null || authorship.Wrote(entryPoint, listed, SpecKeys.Type))
                    ? LikelyTypeOf(model, variable)
                    : null,
            IsRequired = model.IsRequired || (notes?.Required ?? isNeeded),
            RequiredWhen = RichText.Of(notes?.RequiredWhen, entryPoint),
            Choices = model.Choices.Count > 0 ? model.Choices : ChoicesOf(variable),
            Keys = model.Options.Count > 0 ? [] : variable?.Keys ?? [],

            // What a variable falls back to is a default too, and may be a secret.
            Fallback = secrets.Guards(name) || isOurs || variable?.Default is not null ? null : FallbackOf(variable),
            Deprecated = model.Deprecated ?? notes?.Deprecated,
            ExampleCaption = notes?.ExampleCaption,
            Example = notes?.Example ?? model.Example ?? (secrets.Guards(name) ? null : variable?.Words.Example),
        };
    }

    // A phrase made from the name tells a reader nothing that the name does not, so only the note after it is shown.
    private string? Inferred(Variable? variable, Input? input)
    {
        var text = (variable is null || secrets.Guards(variable.Name) ? null : input?.Description) ?? variable?.Description;
        return variable?.Words is { Source: DescriptionSource.Phrase } phrase ? text![phrase.Text.Length..] : text;
    }

    // A guess from the name could contradict the author's words beside it.
    private static string? LikelyTypeOf(OptionModel model, Variable? variable) =>
        variable?.LikelyType is { } likely
        && !(likely.Basis == TypeBasis.Name && variable.Words.IsAuthors)
        && (model.Type == "raw" || model.Type == likely.Kind.ToName())
        && model.Elements is null or "raw"
            ? OptionModel.FullTypeOf(likely.Kind.ToName(), likely.ItemKind?.ToName())
            : null;

    private static IReadOnlyList<YamlNode> ChoicesOf(Variable? variable) =>
        variable is null ? []
        : variable.EnforcedChoices.Count > 0 ? variable.EnforcedChoices
        :
        [
            .. variable.Words.Choices.Select(choice =>
                YamlReader.Read(new SourceText("", choice)).Root as YamlScalar ?? YamlScalar.Of(choice)
            ),
        ];

    private OptionModel OfPattern(Evidence pattern, string entryPoint) =>
        new(pattern.Text, pattern.Text, anchors.Add(OptionKind.Input, entryPoint, [pattern.Text]))
        {
            Description = RichText.Of("The role reads every variable whose name matches."),
            IsDocumented = true,
            Type = "raw",
            Source = SourceOf([pattern.Location]),
        };

    // The source is the default, else a spec entry that a person wrote, else the first use.
    private OptionModel WithValues(OptionModel model, Variable? variable, VariableNotes? notes, bool isOurs)
    {
        // Files under vars/ other than main count only where a task loads them.
        var applied = Precedence.InRole(role, model.Name);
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

    private SourcePlace? SourceOf(IEnumerable<Location> places) => SourcePlace.FirstIn(role, places);

    private bool IsLoadedByTask(VariableDefinition definition) =>
        !role.Vars.Documents.Contains(definition.Document) && Paths.IsInside(role.Directory, definition.Location.Path);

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
            && first.Description?.Text == model.Description?.Text
            && first.Choices.Select(ValueText.Inline).SequenceEqual(model.Choices.Select(ValueText.Inline));
        return isSame ? model with { SameAs = first.Anchor } : model;
    }
}
