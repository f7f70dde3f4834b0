using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Validation;

/// <summary>How Ansible looks for a value among an option's choices.</summary>
internal static class ChoiceMatch
{
    /// <summary>Whether only a run can tell the value.</summary>
    public static bool IsOpaque(YamlScalar scalar) => scalar.IsTemplate || scalar.Kind == ScalarKind.Vault;

    /// <summary>Whether a converted value is among the choices. <paramref name="isItem"/> says that it is an item of a list.</summary>
    public static bool IsChoice(YamlNode value, YamlSequence choices, bool isItem)
    {
        if (choices.Items.Any(choice => PythonValues.Equal(value, choice)) || choices.HasScalar(IsOpaque))
        {
            return true;
        }

        // A boolean that was turned into a string still matches, if exactly one choice means the same.
        return !isItem
            && value is YamlScalar { Kind: ScalarKind.String, Text: "True" or "False" } word
            && choices
                .Items.OfType<YamlScalar>()
                .Where(choice => Means(choice, word.Text == "True"))
                .Select(choice => PythonValues.IsNumber(choice) ? "" : choice.Text)
                .Distinct()
                .Count() == 1;
    }

    private static bool Means(YamlScalar choice, bool truth) =>
        PythonValues.IsNumber(choice) ? PythonValues.NumberOf(choice) == (truth ? 1 : 0) : AnsibleTypes.TruthOf(choice.Text) == truth;
}
