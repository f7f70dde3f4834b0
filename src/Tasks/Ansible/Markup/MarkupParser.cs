using System.Text;

namespace AnsibleDoc.Ansible.Markup;

/// <summary>Reads Ansible's documentation markup, such as <c>C(code)</c> and <c>O(name=value)</c>. It never throws: a fault is a part.</summary>
internal static class MarkupParser
{
    private const string Rule = "HORIZONTALLINE";

    /// <summary>The parts of one paragraph of a role's description, in order.</summary>
    public static IReadOnlyList<MarkupPart> Parse(string text)
    {
        var parts = new List<MarkupPart>();
        var (copied, position) = (0, 0);
        while (text.AsSpan(position).IndexOfAny('(', 'H') is >= 0 and var distance)
        {
            position += distance;
            if ((text[position] == 'H' ? RuleAt(text, position, copied) : CommandBefore(text, position)) is not { } part)
            {
                position++;
                continue;
            }

            AddText(part.Start);
            parts.Add(part);
            copied = position = part.End;
        }

        AddText(text.Length);
        return parts;

        void AddText(int end)
        {
            if (end > copied)
            {
                parts.Add(new MarkupPart(MarkupKind.Text, text[copied..end], copied, end));
            }
        }
    }

    private static bool IsWordAt(string text, int index) =>
        index >= 0 && index < text.Length && (char.IsLetterOrDigit(text[index]) || text[index] == '_');

    // The rule takes the blanks on both sides with it.
    private static MarkupPart? RuleAt(string text, int start, int earliest)
    {
        var end = start + Rule.Length;
        return text.AsSpan(start).StartsWith(Rule, StringComparison.Ordinal) && !IsWordAt(text, start - 1) && !IsWordAt(text, end)
            ? new MarkupPart(
                MarkupKind.HorizontalLine,
                "",
                earliest + text.AsSpan(earliest..start).TrimEnd(" \t").Length,
                text.Length - text.AsSpan(end).TrimStart(" \t").Length
            )
            : null;
    }

    private static MarkupPart? CommandBefore(string text, int open)
    {
        var start = open - (text.AsSpan(0, open).EndsWith("RV", StringComparison.Ordinal) ? 2 : 1);
        if (start < 0 || IsWordAt(text, start - 1) || KindOf(text.AsSpan(start..open)) is not { } kind)
        {
            return null;
        }

        var command = text[start..open];
        var comma = kind is MarkupKind.Link or MarkupKind.Reference ? text.IndexOf(',', open) : open;
        if (comma < 0)
        {
            return Fault($"{command}() needs a text and a target. Put a comma between them.") with { Start = start, End = text.Length };
        }

        var hasEscapes =
            kind is MarkupKind.Plugin or MarkupKind.Option or MarkupKind.ReturnValue or MarkupKind.Value or MarkupKind.Environment;
        if (ReadArgument(text, comma + 1, hasEscapes, out var end) is not { } argument)
        {
            return Fault($"{command}( is never closed. Add ')'.") with { Start = start, End = text.Length };
        }

        var part = kind switch
        {
            MarkupKind.Link or MarkupKind.Reference => new MarkupPart(kind, text[(open + 1)..comma].TrimEnd(' '))
            {
                Target = argument.TrimStart(' '),
            },
            MarkupKind.Url => new MarkupPart(kind, argument) { Target = argument },
            MarkupKind.Module => PluginFault(argument, "module") ?? new MarkupPart(kind, argument) { Target = "module" },
            MarkupKind.Plugin => argument.Split('#', 2) is [var name, var type]
                ? PluginFault(name, type) ?? new MarkupPart(kind, name) { Target = type }
                : Fault($"P({argument}) lacks the plugin's type. Write P(namespace.collection.name#type)."),
            MarkupKind.Option or MarkupKind.ReturnValue => ReadOption(kind, argument),
            _ => new MarkupPart(kind, argument),
        };
        return part with { Start = start, End = end };
    }

    private static MarkupKind? KindOf(ReadOnlySpan<char> command) =>
        command switch
        {
            "C" => MarkupKind.Code,
            "I" => MarkupKind.Italic,
            "B" => MarkupKind.Bold,
            "U" => MarkupKind.Url,
            "L" => MarkupKind.Link,
            "R" => MarkupKind.Reference,
            "M" => MarkupKind.Module,
            "P" => MarkupKind.Plugin,
            "O" => MarkupKind.Option,
            "RV" => MarkupKind.ReturnValue,
            "V" => MarkupKind.Value,
            "E" => MarkupKind.Environment,
            _ => null,
        };

    private static string? ReadArgument(string text, int start, bool hasEscapes, out int end)
    {
        var argument = new StringBuilder();
        for (end = start; end < text.Length;)
        {
            var next = text[end++];
            if (next == ')')
            {
                return argument.ToString();
            }

            argument.Append(hasEscapes && next == '\\' && end < text.Length && text[end] != '\n' ? text[end++] : next);
        }

        return null;
    }

    private static MarkupPart ReadOption(MarkupKind kind, string argument)
    {
        var assignment = argument.Split('=', 2);
        var name = assignment[0];
        var (plugin, type, entryPoint, isIgnored) = ((string?)null, (string?)null, (string?)null, false);
        if (name.Split('#', 2) is [var fullName, var rest] && rest.Split(':', 2) is [var pluginType, var own])
        {
            if (PluginFault(fullName, pluginType) is { } fault)
            {
                return fault;
            }

            (plugin, type, name) = (fullName, pluginType, own);
        }
        else if (name.StartsWith("ignore:", StringComparison.Ordinal))
        {
            (isIgnored, name) = (true, name["ignore:".Length..]);
        }

        if (!isIgnored && type is null or "role" && name.Split(':', 2) is [var entry, var option])
        {
            (entryPoint, name) = (entry, option);
        }

        return type == "role" && entryPoint is null
                ? Fault($"'{argument}' names a role and no entry point. Write {plugin}#role:main:{name}.")
            : name.AsSpan().ContainsAny(':', '#') ? Fault($"'{name}' is not the name of an option. Use C() or V() for other text.")
            : new MarkupPart(kind, name)
            {
                Option = new OptionReference(
                    WithoutSubscripts(name).Split('.'),
                    assignment.ElementAtOrDefault(1),
                    plugin,
                    type,
                    entryPoint,
                    isIgnored
                ),
            };
    }

    private static string WithoutSubscripts(string name)
    {
        var (plain, position) = (new StringBuilder(), 0);
        while (name.IndexOf('[', position) is >= 0 and var open && name.IndexOf(']', open) is >= 0 and var close)
        {
            plain.Append(name, position, open - position);
            position = close + 1;
        }

        return plain.Append(name, position, name.Length - position).ToString();
    }

    private static MarkupPart? PluginFault(string name, string type) =>
        name.Split('.') is not { Length: >= 3 } words
        || !words.All(word => word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_'))
            ? Fault($"'{name}' is not a full name. Write namespace.collection.name.")
        : type.Length == 0 || !type.All(letter => char.IsAsciiLetterLower(letter) || letter == '_')
            ? Fault($"'{type}' is not a plugin type. Use one such as module, lookup or role.")
        : null;

    private static MarkupPart Fault(string message) => new(MarkupKind.Error, message);
}
