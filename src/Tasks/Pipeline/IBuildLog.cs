using AnsibleDoc.Diagnostics;

namespace AnsibleDoc.Pipeline;

/// <summary>How much a reader wants to know: MSBuild's minimal, normal, detailed and diagnostic verbosity.</summary>
internal enum Detail
{
    Summary,
    Role,
    Variable,
    Trace,
}

/// <summary>Where a run reports to. It is called from one thread at a time.</summary>
internal interface IBuildLog
{
    /// <summary>The most that anyone will see. Text beyond it need not be composed.</summary>
    Detail Detail { get; }

    void Report(Diagnostic diagnostic);

    /// <summary>Reports a finding only to those who ask for this much detail.</summary>
    void Report(Diagnostic diagnostic, Detail detail)
    {
        if (detail <= Detail)
        {
            Report(diagnostic);
        }
    }

    /// <summary>A file was written for a role, or for the project.</summary>
    void Written(string owner, string path);

    void Text(Detail detail, string text);

    /// <summary>How many roles are done. Only long builds say.</summary>
    void Progress(int done, int total);
}
