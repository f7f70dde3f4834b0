using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>Renders the templates of one build, from any thread. Fluid is loaded on first use, so a build with no stale page never pays for it.</summary>
internal sealed class TemplateEngine
{
    private readonly Lazy<LiquidRuntime> runtime = new(() => new LiquidRuntime());

    /// <summary>Loads Fluid and the usual sections ahead of need. Call it on a spare thread once a page is known to be stale.</summary>
    public void WarmUp() => runtime.Value.WarmUp();

    /// <summary>The page's text with line feeds, or null if a diagnostic says why not.</summary>
    public string? Render(Page page, TemplateSource source, TemplateMap names, ICollection<Diagnostic> diagnostics)
    {
        try
        {
            return new TemplateRun(runtime.Value, page, names).Render(source);
        }
        catch (TemplateException fault)
        {
            diagnostics.Add(fault.Diagnostic);
            return null;
        }
    }
}
