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

    public static void Check(CheckedOption option, Findings findings) => CheckText(option.Body[SpecKeys.Description], findings);

    /// <summary>ansible-doc fails once, however many there are. So the first is a warning, and messages mark the others.</summary>
    public static void CheckMissing(CheckedSpec subject, Findings findings)
    {
        var missing = subject.Options.Where(IsUndescribed).DistinctBy(option => option.Location).ToList();
        foreach (var (index, option) in missing.Index())
        {
            var others = index == 0 && missing.Count > 1 ? $", here and for {missing.Count - 1} more" : "";
            (index == 0 ? findings : findings.AtMost(Severity.Message)).Add(
                Codes.UndescribedOption,
                option.Location,
                $"'{option.Path}' has no description, so 'ansible-doc -t role' fails on the role. Add one{others}."
            );
        }
    }

    private static bool IsUndescribed(CheckedOption option) =>
        option.Body is YamlMapping && option.Body[SpecKeys.Description] is null or { IsNull: true } && IsShownByAnsibleDoc(option);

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
