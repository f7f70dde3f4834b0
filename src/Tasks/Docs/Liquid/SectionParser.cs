using System.Globalization;
using Fluid.Ast;
using Fluid.Ast.BinaryExpressions;
using Fluid.Parser;
using Fluid.Values;

namespace AnsibleDoc.Docs;

/// <summary>
/// Makes Fluid's statements from a built-in section, since setting up Fluid's own parser costs more than redoing a role.
/// It knows only the few forms that those sections use, and never sees a user's template.
/// </summary>
internal sealed class SectionParser(string text)
{
    private readonly Queue<string> words = [];
    private int position;

    public FluidTemplate Parse() => new(ReadUntil(null));

    /// <summary>Statements up to a tag that ends a block or a branch, whose name is <paramref name="closer"/>, or to the end of the text.</summary>
    private List<Statement> ReadBody(out string? closer)
    {
        var body = new List<Statement>();
        for (closer = null; closer is null;)
        {
            if (words.TryPeek(out var unread))
            {
                throw Unknown(unread);
            }

            if (position == text.Length)
            {
                break;
            }

            var start = NextTag();
            if (start > position)
            {
                body.Add(new TextSpanStatement(text[position..start]));
                position = start;
                continue;
            }

            ReadWords();
            if (text[start + 1] == '{')
            {
                body.Add(new OutputStatement(ReadFiltered()));
            }
            else if (words.Peek() is "else" or "elsif" or ['e', 'n', 'd', ..])
            {
                closer = words.Dequeue();
            }
            else
            {
                body.Add(ReadTag(words.Dequeue()));
            }
        }

        return body;
    }

    private int NextTag()
    {
        var start = text.IndexOf('{', position);
        while (start >= 0 && text.AsSpan(start + 1) is not ['{' or '%', ..])
        {
            start = text.IndexOf('{', start + 1);
        }

        return start < 0 ? text.Length : start;
    }

    private void ReadWords()
    {
        for (position += 2; text.AsSpan(position) is not ['}' or '%', '}', ..];)
        {
            var length = text[position] switch
            {
                '\'' => text.IndexOf('\'', position + 1) - position + 1,
                ' ' or ',' or ':' => 1,
                _ => text.AsSpan(position).IndexOfAny(' ', ',', ':'),
            };
            if (text[position] != ' ')
            {
                words.Enqueue(text.Substring(position, length));
            }

            position += length;
        }

        position += 2;
    }

    private Statement ReadTag(string tag)
    {
        switch (tag)
        {
            case "if":
                return ReadIf();
            case "unless":
                return new UnlessStatement(ReadCondition(), ReadUntil("endunless"), new ElseStatement([]), []);
            case "for":
                var (name, list) = (words.Dequeue(), Take("in") ? words.Peek() : throw Unknown(tag));
                var source = ReadValue();
                return new ForStatement(ReadUntil("endfor"), name, source, null, null, reversed: false, collectionName: list);
            case "assign":
                return new AssignStatement(words.Dequeue(), Take("=") ? ReadFiltered() : throw Unknown(tag));
            case "include":
                var (path, arguments) = (ReadValue(), new List<AssignStatement>());
                while (Take(","))
                {
                    arguments.Add(new AssignStatement(words.Dequeue(), Take(":") ? ReadValue() : throw Unknown(tag)));
                }

                // The rewriter replaces every include, so none needs a parser.
                return new IncludeStatement(null, path, assignStatements: arguments);
            default:
                throw Unknown(tag);
        }
    }

    private IfStatement ReadIf()
    {
        var (condition, body, others) = (ReadCondition(), ReadBody(out var closer), new List<ElseIfStatement>());
        while (closer == "elsif")
        {
            others.Add(new ElseIfStatement(ReadCondition(), ReadBody(out closer)));
        }

        var otherwise = new ElseStatement(closer == "else" ? ReadBody(out closer) : []);
        return closer == "endif" ? new IfStatement(condition, body, otherwise, others) : throw Unknown(closer);
    }

    private List<Statement> ReadUntil(string? wanted)
    {
        var body = ReadBody(out var closer);
        return closer == wanted ? body : throw Unknown(closer);
    }

    private Expression ReadCondition()
    {
        var left = ReadValue();
        left =
            Take("==") ? new EqualBinaryExpression(left, ReadValue())
            : Take("!=") ? new NotEqualBinaryExpression(left, ReadValue())
            : Take(">") ? new GreaterThanBinaryExpression(left, ReadValue(), strict: true)
            : left;
        return Take("or") ? new OrBinaryExpression(left, ReadCondition()) : left;
    }

    private Expression ReadFiltered()
    {
        var value = ReadValue();
        while (Take("|"))
        {
            value = new FilterExpression(value, words.Dequeue(), Take(":") ? new[] { new FilterArgument(null, ReadValue()) } : []);
        }

        return value;
    }

    private Expression ReadValue() =>
        words.Dequeue() switch
        {
            "empty" => new LiteralExpression(EmptyValue.Instance),
            ['\'', .. var quoted, '\''] => new LiteralExpression(StringValue.Create(quoted)),
            [>= '0' and <= '9', ..] number => new LiteralExpression(NumberValue.Create(int.Parse(number, CultureInfo.InvariantCulture))),
            var path => new MemberExpression(Array.ConvertAll<string, MemberSegment>(path.Split('.'), name => new IdentifierSegment(name))),
        };

    private bool Take(string word) => words.TryPeek(out var next) && next == word && words.TryDequeue(out _);

    private InvalidOperationException Unknown(string? word) =>
        new($"A built-in section cannot use '{word}' as it does before offset {position}");
}
