using System.Runtime.CompilerServices;

namespace AnsibleDoc.Text;

/// <summary>Lets a walk follow a chain of any length, such as includes of includes, by moving to a new stack when this one runs low.</summary>
internal static class StackGuard
{
    private const int StackBytes = 16 * 1024 * 1024;

    // A step may go through nested blocks and a deep expression before it asks again, so the runtime's own margin is not enough.
    private const int StepsPerStack = 64;

    [ThreadStatic]
    private static int steps;

    public static T Run<T>(Func<T> step)
    {
        if (steps >= StepsPerStack || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            var task = new Task<T>(step);
            var thread = new Thread(task.RunSynchronously, StackBytes) { IsBackground = true };
            thread.Start();
            thread.Join();
            return task.GetAwaiter().GetResult();
        }

        steps++;
        try
        {
            return step();
        }
        finally
        {
            steps--;
        }
    }
}
