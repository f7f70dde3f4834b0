using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary><c>ansible-doc -t role</c> fails on an option, at any depth, whose description is missing or is not text.</summary>
internal static class Descriptions
{
    public static void Check(SpecEntryPoint entryPoint, Findings findings)
    {
        if (entryPoint.Body[SpecKeys.ShortDescription] is null && entryPoint.Description.Count == 0)
        {
            findings.Add(
                Codes.UndescribedEntryPoint,
                entryPoint.Location,
                $"The entry point '{entryPoint.Name}' does not say what it does. Add a 'short_description'."
            );
        }

        CheckText(entryPoint.Body[SpecKeys.Description], findings.AtMost(Severity.Warning));
    }

    public static void Check(CheckedOption option, Findings findings)
    {
        var description = option.Body[SpecKeys.Description];
        if (description is null or { IsNull: true } && IsShownByAnsibleDoc(option))
        {
            findings.Add(
                Codes.UndescribedOption,
                option.Location,
                $"'{option.Path}' has no description, so 'ansible-doc -t role' fails on the role. Add one."
            );
        }

        CheckText(description, findings);
    }

    private static bool IsShownByAnsibleDoc(CheckedOption option) =>
        option.Parent is null ? option.IsEnforced : option.Option.Name != FreeKeys.KeyName && IsShownByAnsibleDoc(option.Parent);

    private static void CheckText(YamlNode? description, Findings findings)
    {
        foreach (var paragraph in description?.AsList ?? [])
        {
            if (paragraph is not YamlScalar { Kind: ScalarKind.String })
            {
                var cause = paragraph is YamlMapping ? "a mapping, because of its colon" : ValueWords.Describe(paragraph);
                findings.Add(
                    Codes.MalformedSpec,
                    paragraph.Location,
                    $"YAML reads this description as {cause}, and ansible-doc wants text. Put it in quotes."
                );
            }
        }
    }
}
