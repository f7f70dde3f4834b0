using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Runs;

/// <summary>The facts that a role's plays set under computed names, as <c>"{{ item.key }}": "{{ item.value }}"</c> does.</summary>
internal sealed class ComputedFacts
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
            .Where(setter => Wildcards.MatchAny(setter.Patterns, name))
            .Select(setter => new GivenValue(setter.Key.Part(0, setter.Key.Text.Length, name), null, ValueOrigin.SetFact));

    private static bool IsBlind(string pattern) => pattern.All(letter => letter is '*' or '_');

    private static IEnumerable<string> WordsIn(YamlNode node) =>
        node switch
        {
            YamlMapping mapping => mapping.Entries.SelectMany(entry => WordsIn(entry.Value).Prepend(entry.Name)),
            YamlSequence list => list.Items.SelectMany(WordsIn),
            _ => node.AsText is { } text && !Wildcards.IsIn(text) ? [text] : [],
        };

    private IEnumerable<Setter> SettersIn(PlayStep step) =>
        step.Task is { Module: "set_fact" } task
            ? task
                .Arguments.Entries.Where(entry => entry.Key.IsTemplate)
                .Select(entry => new Setter(entry.Key, PatternsOf(entry.Key, task)))
            : [];

    // A name that is all template could be any. The data that the task works on tells which are meant.
    private List<string> PatternsOf(YamlScalar key, AnsibleTask task)
    {
        var patterns = NamePatterns.Spell(key, NamePatterns.WithLoop(task.Node, ValuesOf));
        return [.. patterns.SelectMany(pattern => IsBlind(pattern) ? DataOf(key, task).SelectMany(WordsIn) : [pattern])];
    }

    /// <summary>The task, and the values that it reads, directly or through other values.</summary>
    private List<YamlNode> DataOf(YamlScalar key, AnsibleTask task)
    {
        List<YamlNode> data = [key, task.Node];
        var seen = new HashSet<string>();
        for (var index = 0; index < data.Count; index++)
        {
            var reads = data[index].Scalars().Where(text => text.IsTemplate).SelectMany(text => flow.Jinja.Template(text).Scan.Reads);
            data.AddRange([.. reads.Select(read => read.Name).Where(seen.Add).SelectMany(ValuesOf)]);
        }

        return data;
    }

    private IEnumerable<YamlNode> ValuesOf(string name) => view.ValuesOf(name).Select(value => value.Value).OfType<YamlNode>();

    private sealed record Setter(YamlScalar Key, IReadOnlyList<string> Patterns);
}
