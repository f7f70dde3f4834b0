using AnsibleDoc.Ansible;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

/// <summary>Reads tasks in all their spellings: short and full module names, <c>k=v</c>, <c>action:</c>, <c>local_action:</c> and <c>args:</c>.</summary>
internal static class TaskReader
{
    public static IReadOnlyList<AnsibleTask> ReadList(YamlNode? list) =>
        list is YamlSequence sequence ? [.. sequence.Items.OfType<YamlMapping>().Select(Read)] : [];

    private static AnsibleTask Read(YamlMapping node)
    {
        if ((node["block"] ?? node["rescue"] ?? node["always"]) is not null)
        {
            return new AnsibleTask(node)
            {
                Block = ReadList(node["block"]),
                Rescue = ReadList(node["rescue"]),
                Always = ReadList(node["always"]),
            };
        }

        var written = node["action"] ?? node["local_action"];
        var named = written is null ? node.Entries.FirstOrDefault(entry => !TaskKeywords.IsTaskKeyword(entry.Name)) : null;
        var (module, value) = named is null ? SplitAction(written) : (named.Name, named.Value);
        module = PluginNames.Short(module);
        var (arguments, freeForm) = value is YamlScalar { IsNull: false } text
            ? KeyValueText.Split(
                text,
                takesCommand: module is "command" or "shell" or "raw" or "script" || module.EndsWith("win_shell", StringComparison.Ordinal)
            )
            : (value as YamlMapping ?? YamlMapping.Empty, null);
        var extra = node["args"];
        return new AnsibleTask(node)
        {
            Module = module,
            Arguments = extra is YamlMapping weaker ? new YamlMapping([.. weaker.Entries, .. arguments.Entries]) : arguments,
            FreeForm = freeForm ?? extra as YamlScalar,
            ActionValues = [.. new[] { written ?? named?.Value, extra }.OfType<YamlNode>()],
        };
    }

    private static (string Module, YamlNode? Value) SplitAction(YamlNode? action)
    {
        if (action is YamlMapping mapping)
        {
            var (module, inline) = SplitAction(mapping["module"]);
            var inlineEntries = inline is YamlScalar text ? KeyValueText.Split(text, takesCommand: false).Arguments.Entries : [];
            var nested = mapping["args"] as YamlMapping ?? YamlMapping.Empty;
            return (
                module,
                new YamlMapping([
                    .. mapping.Entries.Where(entry => entry.Name is not ("module" or "args")),
                    .. inlineEntries,
                    .. nested.Entries,
                ])
            );
        }

        if (action is not YamlScalar line || KeyValueText.Words(line.Text) is not [var first, ..])
        {
            return ("", null);
        }

        return (line.Text[first.Start..first.End], line.Part(first.End, line.Text.Length, line.Text[first.End..]));
    }
}
