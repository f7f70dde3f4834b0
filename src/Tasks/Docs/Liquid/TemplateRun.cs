using System.Text.Encodings.Web;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using Fluid;
using Fluid.Ast;
using Fluid.Parser;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>One render of one page: finds its templates and includes, and collects the text.</summary>
internal sealed class TemplateRun(LiquidRuntime runtime, Page page, TemplateMap names)
{
    private const string Key = nameof(TemplateRun);

    private readonly Dictionary<string, IReadOnlyList<Statement>> included = [];
    private readonly TemplateFiles files = new(page);
    private IReadOnlyList<string>? replacedSections;

    public Page Page => page;

    private string SectionFormat => page.Format.Markup().Extension();

    private string SectionsFolder => Path.Combine(BuiltInTemplates.FolderOf(page.Settings), SectionFormat);

    private string? TreeFolder => page.Settings.GetPath(Properties.DocsTemplateDir);

    public static TemplateRun Of(TemplateContext context) => (TemplateRun)context.AmbientValues[Key];

    /// <summary>Nothing in a render waits for anything, so each of Fluid's tasks is done when it is returned.</summary>
    public static T Wait<T>(ValueTask<T> task) => task.IsCompleted ? task.Result : task.AsTask().GetAwaiter().GetResult();

    public static string Explain(Exception error) =>
        error is UnknownNameException ? error.Message
        : error.Message.Contains("maximum", StringComparison.OrdinalIgnoreCase)
            ? $"The template is past a limit: {Limits.TemplateSteps} steps, {Limits.ExpressionDepth} nested loops and includes, or {Limits.FileBytes >> 20} MB of text. Look for a huge range or an include of itself."
        : $"{error.Message.TrimEnd('.')}. Correct the template here.";

    public string Render(TemplateSource source)
    {
        var statements = source.Origin switch
        {
            TemplateOrigin.Inline => runtime.Parse(new SourceText("", source.Value)),
            TemplateOrigin.File => runtime.Parse(
                files.Read(source.Value)
                    ?? throw Missing(
                        Location.OfFile(source.Value),
                        "This template does not exist. Create it, or correct the setting that names it."
                    )
            ),
            _ => Section(source.Value)
                ?? throw Missing(Location.None, $"There is no built-in template '{source.Value}' for {page.Extension} pages."),
        };
        names["page"] = page;
        names["is_long_form"] = TemplateMap.Later(() => ReplacedSections.NeedLongForm(page));
        var context = new TemplateContext(new LiquidValues.Members(names, isRoot: true), runtime.Options)
        {
            AmbientValues = { [Key] = this },
        };
        try
        {
            // On an HTML page, whatever no filter has escaped is escaped as it is printed.
            var encoder =
                page.Format == DocFormat.Html
                    ? HtmlEncoder.Create(System.Text.Unicode.UnicodeRanges.All)
                    : (TextEncoder)NullEncoder.Default;
            return Wait(new FluidTemplate(statements).RenderAsync(context, encoder, isolateContext: false));
        }
        catch (Exception error) when (error is not (TemplateException or OperationCanceledException))
        {
            throw new TemplateException(Codes.TemplateFault.At(Location.OfFile(page.Path), Explain(error)));
        }
    }

    /// <summary>A section by its name, or a file beside the including template, in the role or in the project. Only Liquid files are run.</summary>
    public IReadOnlyList<Statement> Include(string name, SourceText? from)
    {
        var key = from is null ? name : $"{from.Path}\0{name}";
        if (!included.TryGetValue(key, out var statements))
        {
            var beside = Path.GetDirectoryName(from?.Path) is { Length: > 0 } folder ? folder : null;
            included[key] = statements = File(beside, name, beside)
                ?? File(TreeFolder, name, beside)
                ?? Section(name)
                ?? File(page.Home, name, beside)
                ?? File(page.Layout.Root, name, beside)
                ?? throw Missing(
                    Location.None,
                    $"'{name}' is no section, and no file beside the template, in the role or in the project. Correct the name."
                );
        }

        return statements;
    }

    private static TemplateException Missing(Location place, string message) => new(Codes.TemplateMissing.At(place, message));

    private IReadOnlyList<Statement>? Section(string name)
    {
        var file = name + BuiltInTemplates.Extension;
        replacedSections ??= page.Reader.List(SectionsFolder).Files;
        return replacedSections.Contains(file) && files.Read(Path.Combine(SectionsFolder, file)) is { } own
            ? runtime.Parse(own)
            : runtime.BuiltIn($"{SectionFormat}/{file}");
    }

    private IReadOnlyList<Statement>? File(string? folder, string name, string? beside)
    {
        if (files.Find(folder, name, beside) is not { } path || files.Read(path) is not { } source)
        {
            return null;
        }

        var isTemplate =
            path.EndsWith(BuiltInTemplates.Extension, StringComparison.Ordinal) || (PeerTemplates.IsJinjaFile(path) && folder == beside);
        return isTemplate ? runtime.Parse(source) : [new TextSpanStatement(files.TextOf(source))];
    }
}
