using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Work;

/// <summary>A piece of work that is cached, and that can fail, by itself.</summary>
/// <param name="Id">Its name in the cache and in the trace.</param>
/// <param name="Subject">Where a fault of ours in it is reported.</param>
/// <param name="Role">The role that it is about, if any.</param>
internal sealed record WorkUnit(string Id, Location Subject, RoleFolder? Role = null)
{
    public static WorkUnit Of(RoleFolder role, string job = "role") => new($"{job} {role.Name}", Location.OfFile(role.Directory), role);

    /// <summary>Does the work. An exception becomes an error, so that the other units go on.</summary>
    public WorkResult Run(BuildContext context, Func<WorkResult> work)
    {
        WorkResult result;
        try
        {
            result = work();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var name = $"'{Paths.Relative(context.Root, Subject.Path)}', and left its files alone";
            result = new WorkResult { Diagnostics = [context.Fault(error, Subject, name)], IsCacheable = false };
        }

        return result with
        {
            Id = Id,
            Role = Role,
            IsFresh = true,
        };
    }

    public WorkResult<T> Run<T>(BuildContext context, Func<WorkResult<T>> work)
        where T : class, IProduct<T>
    {
        var result = Run(context, (Func<WorkResult>)work);
        return result as WorkResult<T> ?? result.Producing<T>(null);
    }
}
