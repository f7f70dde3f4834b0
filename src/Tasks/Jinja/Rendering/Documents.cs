using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Text;

namespace AnsibleDoc.Jinja.Rendering;

/// <summary>Whole templates, and how one uses another: <c>include</c>, <c>import</c>, <c>extends</c> and blocks.</summary>
internal static class Documents
{
    public static Document Render(RenderState run, Template template, Scope? variables)
    {
        using var level = Budget.Descend();
        var document = new Document(new Scope(variables));
        AddBlocks(document, template);
        for (var next = template; next is not null; next = document.Parent)
        {
            document.Parent = null;
            new Frame(run, document, next, document.Top, document.Output, next.Autoescapes).ExecuteWhole(next.Body);
        }

        return document;
    }

    public static void Load(Frame frame, LoadStatement load)
    {
        var named = frame.Evaluate(load.Template);
        frame.At(load);
        var names = (named is PySequence ? Py.Iterate(named) : [named]).Select(Py.Text).ToList();
        if (names.Select(name => frame.Run.Load(name, frame.Template)).FirstOrDefault(found => found is not null) is not { } template)
        {
            if (load.MayBeMissing)
            {
                return;
            }

            throw new MissingTemplateException($"there is no template named {Printing.Repr(named)}. Correct the name, or create the file");
        }

        if (load.Kind == LoadKind.Extends)
        {
            Extend(frame, template);
            return;
        }

        var document = Render(frame.Run, template, load.SeesVariables ? frame.Scope : null);
        if (load.Kind == LoadKind.Include)
        {
            frame.Output.Add(document.Output.ToString());
        }

        foreach (var (name, member) in load.Names)
        {
            frame.Scope.Names[name] = member is null ? new Module(document) : Members.Dotted(frame, new Module(document), member);
        }
    }

    public static void RenderBlock(Frame frame, BlockStatement block)
    {
        if (block.IsRequired && frame.Document.Blocks[block.Name].Count == 1)
        {
            throw new JinjaException($"the block '{block.Name}' is required, and no template fills it");
        }

        frame.Output.Add(Printing.Str(Block(frame, block.Name, 0, block.IsScoped ? frame.Scope : frame.Document.Top)));
    }

    /// <summary><c>self</c>, whose methods are the blocks.</summary>
    public static PyRecord Self(Frame frame) =>
        new(
            "template",
            new PyDict(frame.Document.Blocks.Keys.Select(name => ((object?)name, (object?)Callable(frame, name, 0, frame.Document.Top))))
        );

    private static void Extend(Frame frame, Template parent)
    {
        if (frame.Document.Parent is not null || frame.Scope != frame.Document.Top)
        {
            throw new JinjaException("a template can extend only one other, and not from within a loop, macro or block");
        }

        // Templates that extend each other in a ring are ended by the budget.
        Budget.Spend(Limits.TemplateSteps / Limits.ExpressionDepth / 10);
        frame.Document.Parent = parent;
        AddBlocks(frame.Document, parent);
    }

    private static void AddBlocks(Document document, Template template)
    {
        Budget.Spend(template.Blocks.Count);
        foreach (var (name, block) in template.Blocks)
        {
            document.Blocks.TryAdd(name, []);
            document.Blocks[name].Add((block, template));
        }
    }

    private static PyFunction Callable(Frame frame, string name, int generation, Scope scope) =>
        new(name, Builtin.Of(_ => Block(frame, name, generation, scope)));

    private static object Block(Frame frame, string name, int generation, Scope scope)
    {
        using var level = Budget.Descend();
        var definitions = frame.Document.Blocks[name];
        var (block, template) = definitions[generation];
        var inner = (frame with { Template = template, Scope = scope, Autoescapes = template.Autoescapes }).Capturing();
        inner.Scope.Names["super"] =
            generation + 1 < definitions.Count
                ? Callable(frame, name, generation + 1, scope)
                : frame.Missing($"no parent template has a block '{name}'");
        return inner.ExecuteWhole(block.Body).Captured();
    }

    /// <summary>An imported template: its macros and the variables that it sets, less those that start with an underscore.</summary>
    private sealed class Module(Document document) : PyObject
    {
        public override string TypeName => "template";

        public override bool TryGet(string name, out object? value) => document.Top.Names.TryGet(name, out value) && !name.StartsWith('_');

        public override string ToString() => document.Output.ToString();
    }
}
