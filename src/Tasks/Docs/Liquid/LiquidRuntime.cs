using System.Collections.Concurrent;
using System.Globalization;
using AnsibleDoc.Text;
using Fluid;
using Fluid.Ast;

// Fluid marks statement positions as experimental. Its version is pinned, and tests hold the lines that errors name.
#pragma warning disable FLUID001

namespace AnsibleDoc.Docs.Liquid;

/// <summary>Fluid's parser and options, and every template that this build has parsed.</summary>
internal sealed class LiquidRuntime
{
    private readonly Lazy<FluidParser> parser = new(() =>
        new FluidParser(
            new FluidParserOptions
            {
                TrackStatementLocations = true,
                AllowLiquidTag = true,
                MaxRecursionDepth = Limits.ExpressionDepth,
            }
        )
    );
    private readonly ConcurrentDictionary<string, Lazy<IReadOnlyList<Statement>>> byText = [];
    private readonly ConcurrentDictionary<string, Lazy<IReadOnlyList<Statement>?>> builtIn = [];

    public LiquidRuntime()
    {
        var builder = new TemplateOptionsBuilder()
            .WithCultureInfo(CultureInfo.InvariantCulture)
            .WithTimeZone(TimeZoneInfo.Utc)
            .WithNow(() => throw new InvalidOperationException("A page cannot hold the time, since every build would change it"))
            .WithMaxSteps(Limits.TemplateSteps)
            .WithMaxCollectionSize(Limits.TemplateSteps)
            .WithMaxOutputSize(Limits.FileBytes)
            .WithMaxRecursion(Limits.ExpressionDepth)
            .ConfigureFilters(LiquidFilters.AddTo);
        Options = builder.Build();
    }

    public TemplateOptions Options { get; }

    public void WarmUp()
    {
        foreach (var name in BuiltInTemplates.Names.Where(name => name.StartsWith("md/", StringComparison.Ordinal)))
        {
            BuiltIn(name);
        }
    }

    public IReadOnlyList<Statement>? BuiltIn(string name) =>
        builtIn.GetOrAdd(name, key => new(() => BuiltInTemplates.Read(key) is { } text ? ParseSection(text) : null)).Value;

    /// <summary>A user's template. Its path is empty if it was given inline.</summary>
    public IReadOnlyList<Statement> Parse(SourceText source) =>
        byText
            .GetOrAdd(
                $"{source.Path}\0{source.Text}",
                _ =>
                    new(() =>
                    {
                        var text = source.WithText(source.Text.WithLineFeeds());
                        return TemplateText.FindJinja(text) is { } sign
                            ? throw TemplateException.Jinja(sign.Place, sign.Advice)
                            : ParseLiquid(text);
                    })
            )
            .Value;

    private IReadOnlyList<Statement> ParseSection(string text) =>
        new TemplateRewriter(null, Options).Rewrite(parser.Value.Parse(TemplateText.HideTagLines(text)));

    private IReadOnlyList<Statement> ParseLiquid(SourceText source)
    {
        try
        {
            return new TemplateRewriter(source, Options).Rewrite(parser.Value.Parse(TemplateText.HideTagLines(source.Text)));
        }
        catch (ParseException error)
        {
            // Fluid's message ends with a line and column of the text that it saw, and a copy of that line.
            var offset = Math.Clamp(error.Position?.Offset ?? 0, 0, source.Text.Length);
            throw TemplateException.At(
                source.Locate(offset, offset),
                $"This is not valid Liquid: {error.Message.Split(" at (")[0].Split('\n')[0].TrimEnd('.')}."
            );
        }
    }
}
