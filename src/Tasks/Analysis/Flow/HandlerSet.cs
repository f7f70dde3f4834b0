using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>A role's handlers, and the names by which tasks notify them.</summary>
internal sealed class HandlerSet
{
    private static readonly Guard InHandler = new("in a handler");

    private readonly List<Handler> handlers = [];

    public HandlerSet(RoleFlow flow)
    {
        var main = flow.Role.Files.Find("handlers");
        foreach (
            var file in flow
                .Role.HandlerFiles.OrderBy(file => file.Path != main)
                .Where(file => !flow.Facts.IncludedFiles.Contains(file.Path))
        )
        {
            var walker = new TaskWalker(flow, new TaskPlace(file.Path, StaticScope.Empty));
            foreach (var task in file.Tasks)
            {
                // An import stands for the handlers in it, under any of their names.
                var topics = AnsibleTask
                    .Flatten([task])
                    .SelectMany(inner =>
                        inner.Module is "import_tasks" or "include"
                            ? ["*"]
                            : new[] { inner.Node["name"], inner.Node["listen"] }
                                .SelectMany(names => names?.AsList ?? [])
                                .OfType<YamlScalar>()
                                .SelectMany(name => flow.Statics.Spell(name, StaticScope.Empty))
                    );
                handlers.Add(new Handler([.. topics], walker.Walk(task)));
            }
        }
    }

    /// <summary>Adds the handlers that a run may notify, in order, since one can notify a later one.</summary>
    public void AddTo(FlowSummary run, bool all)
    {
        foreach (var handler in handlers.Where(handler => all || run.Notifies.Any(handler.AnswersTo)))
        {
            run.Then(handler.Summary, InHandler);
        }
    }

    private sealed record Handler(IReadOnlyList<string> Topics, FlowSummary Summary)
    {
        // A notification may carry the role's name: "web : restart".
        public bool AnswersTo(string notified) =>
            Topics.Any(topic =>
                Wildcards.Match(topic, notified)
                || Wildcards.Match(notified, topic)
                || notified.EndsWith($" : {topic}", StringComparison.Ordinal)
            );
    }
}
