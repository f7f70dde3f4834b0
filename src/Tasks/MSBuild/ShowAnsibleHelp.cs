using AnsibleDoc.Pipeline;

namespace AnsibleDoc.MSBuild;

/// <summary>Lists the targets and the properties.</summary>
public sealed class ShowAnsibleHelp : Microsoft.Build.Utilities.Task
{
    public override bool Execute()
    {
        var log = new BuildLog(this, BuildEngine.ProjectFileOfTaskNode, Terminal.Find());
        log.Text(Detail.Summary, Help.Text());
        log.Finish();
        return true;
    }
}
