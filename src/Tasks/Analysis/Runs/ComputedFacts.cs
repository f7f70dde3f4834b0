using System.Text.RegularExpressions;
using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Runs;

/// <summary>The facts that a role's plays set under computed names, as <c>"{{ item.key }}": "{{ item.value }}"</c> does.</summary>
internal sealed partial class ComputedFacts
{
    private readonly RoleFlow flow;
    private readonly ProjectView view;
    private readonly List<Setter> setters;

    public ComputedFacts(RoleFlow flow, RoleUses uses, ProjectView view)
    {
        (this.flow, this.view) = (flow, view);
        var plays = uses.Plays.SelectMany(run => run.Earlier.Append(run)).Select(run => run.Play);
        setters = [.. plays.Distinct<Play>(ReferenceEqualityComparer.Instance).SelectMany(play => play.Steps).SelectMany(SettersIn)];
    }

    /// <summary>One value, which only a run can tell, for each such task that may set a name.</summary>
    public IEnumerable<GivenValue> Of(string name) =>
        setters
            .Where(setter => setter.MaySet(name))
            .Select(setter => new GivenValue(setter.Key.Part(0, setter.Key.Text.Length, name), null, ValueOrigin.SetFact));

    private static bool IsBlind(string pattern) => pattern.All(letter => letter is '*' or '_');

    private static IEnumerable<string> TextsIn(YamlNode node) =>
        node switch
        {
            YamlMapping mapping => mapping.Entries.SelectMany(entry => TextsIn(entry.Value).Prepend(entry.Name)),
            YamlSequence list => list.Items.SelectMany(TextsIn),
            _ => node.AsText is { } text ? [text] : [],
        };

    private static IEnumerable<string> WordsOf(string text) => Word().Matches(text).Select(word => word.Value);

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\{\{[\s\w.]*\}\}$")]
    private static partial Regex PlainReference();

    // A template may give one name, or all the arguments.
    private IEnumerable<Setter> SettersIn(PlayStep step) =>
        step.Task is { Module: "set_fact" } task
            ? task
                .Arguments.Entries.Select(entry => entry.Key)
                .Append(task.FreeForm)
                .OfType<YamlScalar>()
                .Where(key => key.IsTemplate)
                .Select(key => new Setter(key, NamesOf(key, step)))
            : [];

    private Predicate<string> NamesOf(YamlScalar key, PlayStep step)
    {
        var patterns = NamePatterns.Spell(key, NamePatterns.WithLoop(step.Node, ValuesOf));
        if (!patterns.Any(IsBlind))
        {
            return name => Wildcards.MatchAny(patterns, name);
        }

        // A name that is all template could be any. The data that the task works on tells which are meant.
        var spelled = patterns.Where(pattern => !IsBlind(pattern)).ToList();
        var texts = DataOf(key, step).SelectMany(TextsIn).ToHashSet();
        if (PlainReference().IsMatch(key.Text))
        {
            return name => texts.Contains(name) || Wildcards.MatchAny(spelled, name);
        }

        // Any other expression may join, split or lower the words of that data.
        var words = texts.SelectMany(WordsOf).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return name => WordsOf(name).All(words.Contains) || Wildcards.MatchAny(spelled, name);
    }

    /// <summary>The task, the includes that may loop over it, and the values that they read, directly or through other values.</summary>
    private List<YamlNode> DataOf(YamlScalar key, PlayStep step)
    {
        var includes = step.Around.Where(outer => outer.Kind is EnclosureKind.Include or EnclosureKind.Import);
        List<YamlNode> data = [key, step.Node, .. includes.Select(outer => outer.Task.Node)];
        var seen = new HashSet<string>();
        for (var index = 0; index < data.Count; index++)
        {
            var reads = data[index].Scalars().Where(text => text.IsTemplate).SelectMany(text => flow.Jinja.Template(text).Scan.Reads);
            data.AddRange([.. reads.Select(read => read.Name).Where(seen.Add).SelectMany(ValuesOf)]);
        }

        return data;
    }

    private IEnumerable<YamlNode> ValuesOf(string name) => view.ValuesOf(name).Select(value => value.Value).OfType<YamlNode>();

    private sealed record Setter(YamlScalar Key, Predicate<string> MaySet);
}
