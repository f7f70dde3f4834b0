using System.Text.Encodings.Web;
using AnsibleDoc.Text;
using Fluid;
using Fluid.Ast;
using Fluid.Parser;

// Fluid marks statement positions as experimental. Its version is pinned, and tests hold the lines that errors name.
#pragma warning disable FLUID001

namespace AnsibleDoc.Docs.Liquid;

/// <summary>
/// Adapts a parsed template: includes go through the build's own reader, unknown filters are refused wherever they stand,
/// and the statements of a user's template (<paramref name="source"/>) report faults at their line.
/// </summary>
internal sealed class TemplateRewriter(SourceText? source, TemplateOptions options) : AstRewriter
{
    private int offset;
    private int depth;

    public IReadOnlyList<Statement> Rewrite(IFluidTemplate template) => ((FluidTemplate)VisitTemplate(template)).Statements;

    public override Statement Visit(Statement statement)
    {
        // Fluid wants branches to keep their types, and text cannot fail.
        if (statement is null or TextSpanStatement or ElseIfStatement or ElseStatement or WhenStatement)
        {
            return base.Visit(statement);
        }

        var start = offset = statement.SourceOffset >= 0 ? statement.SourceOffset : offset;
        var rewritten = statement switch
        {
            IncludeStatement include => new Include(
                source,
                include.Path,
                include.With,
                include.For,
                include.Alias,
                include.AssignStatements,
                ScopeBehavior.WriteThrough
            ),
            RenderStatement render => new Include(
                source,
                new LiteralExpression(LiquidValues.From(render.Path)),
                render.With,
                render.For,
                render.Alias,
                render.AssignStatements,
                ScopeBehavior.Isolated
            ),
            _ => base.Visit(statement),
        };
        return source is null ? rewritten : new Located(rewritten, source, start);
    }

    // The parser builds chains of filters and operators in a loop, and they are evaluated by recursion.
    public override Expression Visit(Expression expression)
    {
        var visited =
            ++depth > Limits.ExpressionDepth && source is not null
                ? throw FaultAt(
                    source,
                    offset,
                    "",
                    $"This expression is past the limit of {Limits.ExpressionDepth} filters or operators. Split it with assign."
                )
                : base.Visit(expression);
        depth--;
        return visited;
    }

    protected override Expression VisitFilterExpression(FilterExpression filterExpression)
    {
        var name = filterExpression.Name;
        return source is null || options.Filters.TryGetValue(name, out _)
            ? base.VisitFilterExpression(filterExpression)
            : throw FaultAt(
                source,
                offset,
                name,
                $"There is no filter '{name}'.{Spelling.DidYouMean(name, options.Filters.Select(filter => filter.Key))} The manual's templates.md lists the filters."
            );
    }

    // Fluid places statements only. The name at fault is the first such word from there on, which may be in an elsif further down.
    private static TemplateException FaultAt(SourceText source, int start, string name, string message)
    {
        var (text, found) = (source.Text, name.Length == 0 ? -1 : source.Text.IndexOf(name, start, StringComparison.Ordinal));
        while (found > 0 && (IsWord(found - 1) || IsWord(found + name.Length)))
        {
            found = text.IndexOf(name, found + 1, StringComparison.Ordinal);
        }

        return TemplateException.At(found < 0 ? source.Locate(start, start) : source.Locate(found, found + name.Length), message);

        bool IsWord(int index) => index < text.Length && (char.IsLetterOrDigit(text[index]) || text[index] == '_');
    }

    private sealed class Located(Statement inner, SourceText source, int start) : Statement
    {
        public override bool IsWhitespaceOrCommentOnly => inner.IsWhitespaceOrCommentOnly;

        public override async ValueTask<Completion> WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context)
        {
            try
            {
                return await inner.WriteToAsync(output, encoder, context);
            }
            catch (TemplateException fault) when (fault.Diagnostic.Location == Location.None && source.Path.Length > 0)
            {
                throw new TemplateException(fault.Diagnostic with { Location = source.Locate(start, start) });
            }
            catch (Exception error) when (error is not (TemplateException or OperationCanceledException))
            {
                throw FaultAt(source, start, (error as UnknownNameException)?.Name ?? "", TemplateRun.Explain(error));
            }
        }
    }

    private sealed class Include(
        SourceText? source,
        Expression path,
        Expression? with,
        Expression? each,
        string? alias,
        IReadOnlyList<AssignStatement> arguments,
        ScopeBehavior scope
    ) : Statement
    {
        public override ValueTask<Completion> WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context)
        {
            context.IncrementSteps();
            var name = TemplateRun.Wait(path.EvaluateAsync(context)).ToStringValue(context);
            var statements = TemplateRun.Of(context).Include(name, source);
            var subject = (each ?? with) is { } expression ? TemplateRun.Wait(expression.EvaluateAsync(context)) : null;
            var values =
                arguments.Count == 0 ? [] : arguments.Select(argument => TemplateRun.Wait(argument.Value.EvaluateAsync(context))).ToList();
            foreach (var item in each is not null && subject is Fluid.Values.ArrayValue list ? list.Values : [subject!])
            {
                using var lease = context.EnterScope(scope);
                for (var index = 0; index < values.Count; index++)
                {
                    context.LocalScope.SetOwnValue(arguments[index].Identifier, values[index]);
                }

                if (subject is not null)
                {
                    context.LocalScope.SetOwnValue(alias ?? Path.GetFileNameWithoutExtension(name), item);
                }

                TemplateRun.Wait(statements.RenderStatementsAsync(output, encoder, context));
            }

            return NormalCompletion;
        }
    }
}
