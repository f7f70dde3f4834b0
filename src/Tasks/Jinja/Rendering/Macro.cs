using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Jinja.Rendering;

/// <summary>A macro, or the body of a <c>call</c> block, with the scope that it was defined in.</summary>
internal sealed class Macro(MacroStatement definition, Frame home) : PyObject
{
    public override string TypeName => "macro";

    public override bool IsCallable => true;

    private string Name => definition.Name ?? "caller";

    public override bool TryGet(string name, out object? value)
    {
        value = name switch
        {
            "name" => Name,
            "arguments" => PySequence.Tuple(definition.Parameters.Select(parameter => parameter.Name)),
            "catch_kwargs" => Takes("kwargs"),
            "catch_varargs" => Takes("varargs"),
            "caller" => Takes("caller"),
            _ => null,
        };
        return value is not null;
    }

    public override object? Call(Arguments arguments)
    {
        using var level = Budget.Descend();
        var frame = home.Capturing();
        var keywords = new PyDict(arguments.Keywords.Pairs);
        var defaulted = BindParameters(frame, arguments.Positional, keywords);
        BindLeftovers(frame, arguments.Positional, keywords);
        foreach (var (name, fallback) in defaulted)
        {
            frame.Scope.Names[name] = frame.Evaluate(fallback);
        }

        var text = frame.ExecuteWhole(definition.Body).Output.ToString();
        return arguments.Site.Autoescapes ? new Markup(text) : text;
    }

    public override string ToString() => $"<Macro '{Name}'>";

    private bool Takes(string special) =>
        definition.SpecialNames.Contains(special) && !definition.Parameters.Any(parameter => parameter.Name == special);

    // Gives the defaults that are needed. They may name other parameters, so they are evaluated last.
    private List<(string Name, Expr Default)> BindParameters(Frame frame, IReadOnlyList<object?> positional, PyDict keywords)
    {
        var defaulted = new List<(string, Expr)>();
        foreach (var (index, (name, fallback)) in definition.Parameters.Index())
        {
            if (index < positional.Count)
            {
                frame.Scope.Names[name] = positional[index];
            }
            else if (keywords.Contains(name))
            {
                frame.Scope.Names[name] = keywords[name];
                keywords.Remove(name);
            }
            else
            {
                frame.Scope.Names[name] = frame.Missing($"the macro '{Name}' was not given '{name}'");
                defaulted.AddRange(fallback is null ? [] : [(name, fallback)]);
            }
        }

        return defaulted;
    }

    private void BindLeftovers(Frame frame, IReadOnlyList<object?> positional, PyDict keywords)
    {
        var (names, count) = (frame.Scope.Names, definition.Parameters.Count);
        if (Takes("caller"))
        {
            names["caller"] = keywords["caller"] ?? frame.Missing($"the macro '{Name}' was not called by a 'call' block");
            keywords.Remove("caller");
        }

        if (Takes("varargs"))
        {
            names["varargs"] = PySequence.Tuple(positional.Skip(count));
        }
        else if (positional.Count > count)
        {
            throw new JinjaException($"the macro '{Name}' takes at most {count} arguments, and is given {positional.Count}");
        }

        if (Takes("kwargs"))
        {
            names["kwargs"] = keywords;
        }
        else if (keywords.Keys is [var extra, ..])
        {
            throw new JinjaException($"the macro '{Name}' takes no argument named {Printing.Repr(extra)}, or is given it twice");
        }
    }
}
