using AnsibleDoc.Analysis;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Peers;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Locking;

namespace AnsibleDoc.Docs;

/// <summary>Renders a role's pages, in each chosen format or from the user's own templates.</summary>
internal static class RoleDocs
{
    /// <summary><paramref name="spec"/> is the spec as it will stand after this build.</summary>
    public static RoleDocsResult Render(TemplateEngine engine, AnalyzedRole analysis, ArgumentSpec spec, Authorship authorship)
    {
        var pages = new RolePages(analysis, spec, new RoleModel(analysis, spec, authorship));
        var own = new OwnRolePages(engine, pages, authorship);
        foreach (var format in PagePaths.Formats(pages.Settings))
        {
            if (format == PagePaths.FormatOfTemplate(pages.Settings) && own.TryRender(format))
            {
                continue;
            }

            var page = pages.BuiltInPage(format);
            pages.Add(
                page,
                format == DocFormat.Json
                    ? PageFile.WriteJson(page, pages.TopNames(), pages.Diagnostics)
                    : PageFile.Write(
                        page,
                        engine.Render(page, TemplateSource.Section("role"), own.Names(), pages.Diagnostics),
                        pages.Diagnostics
                    )
            );
        }

        return new RoleDocsResult(pages.Files, [.. pages.Diagnostics.Distinct()], Summary(pages));
    }

    private static RoleSummary Summary(RolePages pages)
    {
        var model = pages.Model;
        var inputs = model.EntryPoints.SelectMany(entryPoint => Summaries(entryPoint.Options, isInput: true));
        var outputs = model.EntryPoints.SelectMany(entryPoint => Summaries(entryPoint.Outputs, isInput: false));
        return new RoleSummary(
            pages.Role.Name,
            model.ShortDescription?.Plain ?? "",
            pages.ByFormat,
            model.Calls,
            [.. inputs.Concat(outputs).DistinctBy(variable => variable.Path)],
            model.Notes
        );

        static IEnumerable<VariableSummary> Summaries(IEnumerable<OptionModel> options, bool isInput) =>
            options
                .SelectMany(option => option.Descendants.Prepend(option))
                .Select(option => new VariableSummary(
                    option.Path,
                    option.Anchor,
                    option.FullType,
                    option.Summary?.Plain ?? "",
                    isInput,
                    option.IsDocumented
                ));
    }
}
