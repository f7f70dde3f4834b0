using AnsibleDoc.Files;

namespace AnsibleDoc.Projects.Index;

/// <summary>An index that holds everything in memory, for work that is not cached.</summary>
internal sealed class EagerIndex(IEnumerable<SourceContent> contents) : IProjectIndex
{
    private readonly ILookup<Topic, SourceContent> byTopic = contents
        .SelectMany(content => content.Topics, (content, topic) => new { content, topic })
        .ToLookup(link => link.topic, link => link.content);

    public static EagerIndex Of(ProjectLayout layout, IEnumerable<Role> roles, FileReader reader)
    {
        var sources = new SourceReader(layout);
        var outside = ProjectSources.Find(layout, reader, InventoryItems.None, []).Select(source => sources.Read(source, reader));
        return new EagerIndex(roles.Select(sources.Read).Concat(outside));
    }

    public IReadOnlyList<SourceContent> About(Topic topic) => [.. byTopic[topic]];

    public bool Has(Topic topic) => byTopic.Contains(topic);
}
