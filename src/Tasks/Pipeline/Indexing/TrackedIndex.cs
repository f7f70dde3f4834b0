using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects.Index;

namespace AnsibleDoc.Pipeline.Indexing;

/// <summary>The index as one piece of work uses it. Each question is added to <paramref name="asked"/>, for the cache.</summary>
internal sealed class TrackedIndex(ProjectIndex index, HashSet<Question> asked) : IProjectIndex
{
    public IReadOnlyList<SourceContent> About(Topic topic)
    {
        asked.Add(new Question(topic));
        return index.About(topic);
    }

    public bool Has(Topic topic)
    {
        asked.Add(new Question(topic, IsYesOrNo: true));
        return index.Has(topic);
    }
}
