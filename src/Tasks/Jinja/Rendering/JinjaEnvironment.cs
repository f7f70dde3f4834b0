using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Text;

namespace AnsibleDoc.Jinja.Rendering;

/// <summary>All that a template can reach beyond its variables.</summary>
/// <param name="Filters">A filter by its name, or null.</param>
/// <param name="Tests">A test by its name, or null.</param>
/// <param name="Functions">A global function by its name, or null.</param>
internal sealed record JinjaEnvironment(Func<string, Builtin?> Filters, Func<string, Builtin?> Tests, Func<string, Builtin?> Functions)
{
    /// <summary>The template that an <c>include</c>, <c>import</c> or <c>extends</c> in another names, or null. It is the only way to a file.</summary>
    public Func<string, Template, Template?> Load { get; init; } = (_, _) => null;

    /// <summary>Whether printing, testing or looping over something undefined is a fault.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Throws <see cref="JinjaRenderException"/> for any fault of the template. The variables are made within the render's budget.</summary>
    public string Render(Template template, Func<PyDict> variables)
    {
        var run = new RenderState(this, template);
        try
        {
            return Budget.Run(() => Documents.Render(run, template, new Scope(null, variables())).Output.ToString());
        }
        catch (JinjaException fault)
        {
            throw new JinjaRenderException(run.Place, fault.Message, fault);
        }
    }
}

/// <summary>One render: where it stands, and what it has looked up.</summary>
internal sealed class RenderState(JinjaEnvironment environment, Template first)
{
    private readonly Dictionary<(string Kind, string Name), Builtin> builtins = [];
    private readonly Dictionary<(string Name, Template From), Template?> loaded = [];
    private (Template Template, int Start, int End) place = (first, 0, 0);

    public JinjaEnvironment Environment => environment;

    public Location Place => place.Template.Source.Locate(place.Start, Math.Max(place.Start, place.End));

    public void MoveTo(Template template, int start, int end) => place = (template, start, end);

    public Builtin Find(string kind, string name, Func<string, Builtin?> find) =>
        builtins.TryGetValue((kind, name), out var known)
            ? known
            : builtins[(kind, name)] =
                find(name) ?? throw new JinjaException($"there is no {kind} named '{name}'. docs/jinja-templates.md lists them");

    public Template? Load(string name, Template from)
    {
        if (!loaded.TryGetValue((name, from), out var template))
        {
            loaded[(name, from)] = template = environment.Load(Budget.SpendOnFile(name), from);
        }

        return template;
    }
}
