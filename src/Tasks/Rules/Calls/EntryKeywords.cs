using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>On an entry of <c>roles:</c> or <c>dependencies:</c>, keywords and parameters share one mapping, and each can be taken for the other.</summary>
internal static class EntryKeywords
{
    /// <summary>Keywords that have the name of one of the role's inputs.</summary>
    public static void CheckSwallowedInputs(CheckedCall subject, Findings findings)
    {
        if (subject.Call is not { Kind: CallKind.PlayRole or CallKind.Dependency, Node: YamlMapping entry })
        {
            return;
        }

        foreach (var key in entry.Entries.Where(key => key.Value != subject.Call.RoleName && TaskKeywords.IsRoleKeyword(key.Name)))
        {
            var isInput = subject.Callee.Variables.GetValueOrDefault(key.Name)?.Class == VariableClass.Input;
            if (isInput && subject.Passed[key.Name] is null && key.Name is not ("vars" or "when" or "tags"))
            {
                findings.Add(
                    Codes.KeywordHidesInput,
                    key.Key.Location,
                    $"Ansible takes '{key.Name}' here as a keyword, so the value never reaches the input of '{subject.Role.Name}' with that name. Move it under 'vars:'."
                );
            }
        }
    }

    /// <summary>Keywords of a task, which here only define a variable.</summary>
    public static void CheckTaskKeywords(RoleCall call, Findings findings)
    {
        foreach (var parameter in call.Parameters.Entries)
        {
            if (RemedyFor(parameter.Name) is { } remedy)
            {
                findings.Add(
                    Codes.TaskKeywordOnRole,
                    parameter.Key.Location,
                    $"'{parameter.Name}' is a keyword of tasks, and on a role it only defines a variable of that name. {remedy}"
                );
            }
        }
    }

    private static string? RemedyFor(string key) =>
        key switch
        {
            "register" => "A role returns nothing: have it set a fact, and read that.",
            "loop"
            or "loop_control"
            or "with_items"
            or "with_list"
            or "with_dict"
            or "with_nested"
            or "with_subelements"
            or "with_sequence"
            or "with_fileglob"
            or "with_together" => "Loop over an include_role task instead.",
            "notify" or "until" or "changed_when" or "failed_when" => "Put it on a task of the role.",
            _ => null,
        };
}
