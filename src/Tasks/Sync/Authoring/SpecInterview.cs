using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Authoring;

/// <summary>Asks about each undescribed input, then for new options and conditions. The answers count as hand-written.</summary>
internal sealed class SpecInterview(SyncContext context, Prompter prompter)
{
    private readonly SpecFile spec = context.Spec;

    public static SyncResult Run(AnalyzedRole analysis, TextReader input, TextWriter output) =>
        SpecSync.Run(
            analysis,
            context =>
            {
                try
                {
                    new SpecInterview(context, new Prompter(input, output)).Hold();
                }
                catch (EndOfStreamException question)
                {
                    output.WriteLine();
                    context.Report(
                        Codes.InterviewCutShort,
                        Location.None,
                        $"The input ended at the question '{question.Message}' for the role '{analysis.Role.Name}', so nothing was written. "
                            + "Answer every question; an empty line accepts the offer."
                    );
                }
            }
        );

    private static string? NameFault(string[] words, Dictionary<string, SpecOption> known) =>
        words is not [var name, ..] ? null
        : known.ContainsKey(name) ? "The entry point has that option."
        : !AnsibleNames.IsIdentifier(name) ? "Use letters, digits and '_', and start with no digit."
        : words is [_, _, _, ..] || (words is [_, var version] && !version.Any(char.IsAsciiDigit))
            ? "Give one name, and at most a version such as 1.2.0."
        : null;

    private static string? TypeFault(string answer, YamlNode? value) =>
        Answers.Type(answer) is not { } typed ? $"Give 'list of' a type, or one of: {string.Join(", ", OptionTypeNames.All)}."
        : value is not null && !ValueCheck.Passes(value, typed) ? "The role's own default would not pass that type."
        : null;

    private void Hold()
    {
        prompter.Say($"Role {context.Role.Name}. An empty answer accepts what is in brackets.");
        var listed = spec
            .Planned.ToNode()
            .Entries.SelectMany(entryPoint =>
                new SpecEntryPoint(entryPoint)
                    .Options.Where(option => option.Body is YamlMapping)
                    .Select(option => (EntryPoint: entryPoint.Name, option.Name))
            )
            .GroupBy(option => option.Name, option => option.EntryPoint);
        foreach (var option in listed.Where(option => IsUndescribed(option.Key)).ToList())
        {
            Review(option.Key, [.. option]);
        }

        prompter.Say("");
        var name = prompter.Ask(
            "Entry point for new options and conditions",
            "main",
            answer => SpecOverlay.CanTakeOptions(spec.Planned[answer]) ? null : "That one is malformed."
        );
        var written = ArgumentSpec.Of(spec.Planned.ToNode()).Find(name)?.Options ?? [];
        var known = written.DistinctBy(option => option.Name).ToDictionary(option => option.Name);
        var added = new List<YamlEntry>();

        // The version shares the name's line, since a question of its own would shift the answers of every script.
        const string Question = "New option (name, or name, version added; empty for no more)";
        while (Answers.Words(prompter.Ask(Question, "", answer => NameFault(Answers.Words(answer), known))) is [var option, .. var version])
        {
            known[option] = SpecOption.Of(option, NewOption(version.FirstOrDefault()));
            added.Add(known[option].Entry);
        }

        var conditions = ConfigReader
            .ConditionKeys.Select(key => new YamlEntry(key, Rules(key, known)))
            .Where(field => field.Value.AsList.Count > 0)
            .ToList();
        if (added.Count + conditions.Count > 0)
        {
            var answers = new YamlMapping([.. conditions, new(SpecKeys.Options, new YamlMapping(added))]);
            new SpecOverlay(spec, context.Lock, context.Version, context.Diagnostics).Apply(new YamlMapping([new(name, answers)]));
        }
    }

    private bool IsUndescribed(string name) =>
        context.Analysis.Variables.GetValueOrDefault(name) is null or { Words.IsAuthors: false }
        && context.OptionsNamed(name).All(option => option.Description is null);

    // Requiredness differs between entry points, so its answer holds for the first; the type and the description hold for all.
    private void Review(string name, List<string> entryPoints)
    {
        var option = SpecOption.Of(name, SpecFile.Option(spec.EntryPoint(entryPoints[0]), name).ToNode());
        var (offeredType, wasRequired) = (Answers.TypeOf(option), option.IsRequired);
        var hasOwnDefault =
            option.EffectiveDefault is { } value && !context.Lock.Option(entryPoints[0], name).Owns(SpecKeys.Default, value);

        prompter.Say("");
        prompter.Say($"{name} ({string.Join(", ", entryPoints)})");
        var type = prompter.Ask(
            "  Type",
            offeredType,
            answer => answer == offeredType ? null : TypeFault(answer, context.Defaults.ValueOf(name))
        );
        var isRequired = prompter.Confirm(
            "  Required",
            wasRequired,
            hasOwnDefault ? "It has a hand-written default, so Ansible would refuse that." : null
        );
        var description = AskDescription(string.Join(' ', option.Description).ReplaceLineEndings(" "));

        Set(entryPoints[0], name, SpecKeys.Description, SpecValues.Prose(description, !spec.IsJson));
        if (isRequired != wasRequired)
        {
            Set(entryPoints[0], name, SpecKeys.Required, YamlScalar.Of(isRequired));
        }

        foreach (var entryPoint in type == offeredType ? [] : entryPoints)
        {
            Set(entryPoint, name, SpecKeys.Type, Answers.Type(type)!.Body[SpecKeys.Type]);
            Set(entryPoint, name, SpecKeys.Elements, Answers.Type(type)!.Body[SpecKeys.Elements]);
        }
    }

    private void Set(string entryPoint, string name, string field, YamlNode? value)
    {
        var body = SpecFile.Option(spec.EntryPoint(entryPoint), name);
        context.Lock.Option(entryPoint, name)[field] = null;
        if (value is null)
        {
            body.Remove(field);
        }
        else
        {
            body.Set(field, value);
        }
    }

    private YamlScalar AskDescription(string offer) =>
        YamlScalar.Of(prompter.Ask("  Description", offer, answer => answer == "" ? "ansible-doc needs one." : null));

    private YamlMapping NewOption(string? version)
    {
        var typed = Answers.Type(prompter.Ask("  Type", "str", answer => TypeFault(answer, null)))!;
        var (body, isRequired) = (new MappingDraft(typed.Body), prompter.Confirm("  Required", offer: false));
        body.Set(SpecKeys.Required, YamlScalar.Of(isRequired));
        body.Set(SpecKeys.Description, AskDescription(""));
        if (Answers.Words(prompter.Ask("  Choices, with commas (empty for any)", "", ChoicesFault)) is { Length: > 0 } choices)
        {
            body.Set(SpecKeys.Choices, new YamlSequence([.. choices.Select(word => Answers.Choice(word, typed)!)]));
        }

        if (
            !isRequired
            && prompter.Ask(
                "  Default (empty for none)",
                "",
                answer => answer == "" || Default(answer) is not null ? null : "The option would refuse that."
            )
                is { Length: > 0 } given
        )
        {
            body.Set(SpecKeys.Default, Default(given)!);
        }

        if (version is not null)
        {
            body.Set(SpecKeys.VersionAdded, SpecValues.Prose(YamlScalar.Of(version), !spec.IsJson));
        }

        return body.ToNode();

        string? ChoicesFault(string answer) =>
            Answers.Words(answer).FirstOrDefault(word => Answers.Choice(word, typed) is null) is { } bad
                ? $"'{bad}' does not have that type."
                : null;

        YamlNode? Default(string answer) =>
            Answers.Value(answer, typed.ValueType, typed.ElementType) is { } value
                ? SpecValues.AsDefault(value, body.ToNode(), !spec.IsJson)
                : null;
    }

    private YamlSequence Rules(string key, Dictionary<string, SpecOption> known)
    {
        var (rules, isIf) = (new List<YamlNode>(), key == SpecKeys.RequiredIf);
        var form = isIf ? "option, value, needed option, ..." : "option, option, ...";
        while (
            Answers.Words(prompter.Ask($"{key} ({form}; empty for no more)", "", answer => Fault(Answers.Words(answer))))
                is { Length: > 0 } words
        )
        {
            var names = new YamlSequence([.. words.Skip(isIf ? 2 : 0).Select(YamlScalar.Of)]);
            rules.Add(isIf ? new YamlSequence([YamlScalar.Of(words[0]), Answers.Choice(words[1], known[words[0]])!, names]) : names);
        }

        return new YamlSequence(rules);

        string? Fault(string[] words) =>
            words.Length == 0 ? null
            : words.Length < (isIf ? 3 : 2) ? $"Give: {form}"
            : words.Where((_, index) => !(isIf && index == 1)).FirstOrDefault(word => !known.ContainsKey(word)) is { } bad
                ? $"'{bad}' is no option here.{Spelling.DidYouMean(bad, known.Keys)}"
            : isIf && Answers.Choice(words[1], known[words[0]]) is null ? $"'{words[1]}' does not have the type of '{words[0]}'."
            : null;
    }
}
