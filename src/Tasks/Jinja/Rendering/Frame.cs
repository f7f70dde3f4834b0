using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Syntax;

namespace AnsibleDoc.Jinja.Rendering;

/// <summary>The names that one body has set. A name that it lacks is looked for outside.</summary>
internal sealed class Scope(Scope? outer, PyDict? given = null)
{
    private Scope? Outer { get; } = outer;

    public PyDict Names { get; } = given ?? new();

    public bool TryGet(string name, out object? value)
    {
        value = null;
        for (var scope = this; scope is not null; scope = scope.Outer)
        {
            if (scope.Names.Count > 0 && scope.Names.TryGet(name, out value))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>The render of one template together with those that it extends.</summary>
internal sealed class Document(Scope top)
{
    public Scope Top { get; } = top;

    public TextBuffer Output { get; } = new();

    /// <summary>Each block's definitions, the child's first.</summary>
    public Dictionary<string, List<(BlockStatement Block, Template Template)>> Blocks { get; } = [];

    /// <summary>The template that is rendered next. Once it is set, the present one prints nothing more.</summary>
    public Template? Parent { get; set; }
}

/// <summary>Where a statement runs.</summary>
internal sealed record Frame(RenderState Run, Document Document, Template Template, Scope Scope, TextBuffer Output, bool Autoescapes)
    : ICallSite
{
    public bool IsSilent => Document.Parent is not null && Output == Document.Output;

    public Frame Inner() => this with { Scope = new Scope(Scope) };

    public Frame Capturing() => this with { Scope = new Scope(Scope), Output = new TextBuffer() };

    /// <summary>What was printed, as a value.</summary>
    public object Captured() => Autoescapes ? new Markup(Output.ToString()) : Output.ToString();

    public void Print(object? value) => Output.Add(Autoescapes ? Markup.Escape(value).Text : Printing.Str(value));

    /// <summary>Makes a node the place of any fault that follows.</summary>
    public Frame At(Expr node) => At(node.Start, node.End);

    public Frame At(Statement node) => At(node.Start, node.End);

    public Undefined Missing(string reason) => new(reason, Run.Environment.IsStrict);

    public Builtin Filter(string name) => Run.Find("filter", PluginNames.Short(name), Run.Environment.Filters);

    public Builtin Test(string name) => Run.Find("test", PluginNames.Short(name), Run.Environment.Tests);

    private Frame At(int start, int end)
    {
        Run.MoveTo(Template, start, end);
        return this;
    }
}
