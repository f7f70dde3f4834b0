using System.Text.RegularExpressions;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Tasks;

/// <summary>Ansible splits <c>name=value</c> text at blanks, so <c>name = value</c> gives no argument and <c>name= value</c> an empty one.</summary>
internal static partial class SpacedArguments
{
    public static void Check(AnsibleTask task, Findings findings)
    {
        if (task.FreeForm is null || TakesFreeText(task.Module) || task.ActionValues is not [YamlScalar line, ..])
        {
            return;
        }

        var words = KeyValueText.Words(line.Text);
        foreach (var (word, next) in words.Zip(words.Skip(1)))
        {
            var hasGapAfterSign = word.EqualsSign == word.End - 1 && word.EqualsSign > word.Start && next.EqualsSign < 0;
            var hasGapBeforeSign = word.EqualsSign < 0 && next.EqualsSign == next.Start;
            var name = line.Text[word.Start..(hasGapAfterSign ? word.EqualsSign : word.End)];
            if ((hasGapAfterSign || hasGapBeforeSign) && Name().IsMatch(name))
            {
                findings.Add(
                    Codes.SpacedArgument,
                    line.Locate(word.Start, word.End),
                    $"Ansible splits this text at the blanks around '=', so '{name}' does not get its value. Write the arguments as a mapping."
                );
            }
        }
    }

    // Which modules of other collections take a command line is not known, so only names without a collection are judged.
    private static bool TakesFreeText(string module) =>
        module is "command" or "shell" or "raw" or "script" or "win_command" or "win_shell" || module.Contains('.');

    [GeneratedRegex(@"^[\w-]+$")]
    private static partial Regex Name();
}
