using AnsibleDoc.Pipeline.Work;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>The rest of the project, as the work on one role sees it. It notes each question, so that the cache knows when to redo the role.</summary>
internal sealed class TrackedIndex(RoleFolder role, ProjectIndex index)
{
    private readonly HashSet<Question> asked = [];

    public IReadOnlyList<Question> Questions => [.. asked];

    /// <summary>The project's calls into the role.</summary>
    public IReadOnlyList<RoleCall> Calls => field ??= CallsInto(role);

    public IReadOnlyList<RoleCall> CallsInto(RoleFolder callee)
    {
        asked.Add(new Question(QuestionKind.Calls, callee.Name));
        return index.CallsInto(callee);
    }
}
