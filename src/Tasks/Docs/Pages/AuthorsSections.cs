using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects.Prose;

namespace AnsibleDoc.Docs.Pages;

/// <summary>Finds the built-in sections that would repeat what an author wrote.</summary>
internal static class AuthorsSections
{
    /// <summary>The names for <c>page.own_sections</c>.</summary>
    public static IEnumerable<string> Of(IEnumerable<WrittenPage> written, IReadOnlyList<RichText> introduction)
    {
        var pages = written.ToList();
        PageTopic[] topics =
        [
            PageTopic.Variables,
            PageTopic.Requirements,
            PageTopic.Dependencies,
            PageTopic.Example,
            PageTopic.Tags,
            PageTopic.License,
            PageTopic.Authors,
        ];
        foreach (var topic in topics)
        {
            if (Has(pages, topic))
            {
                yield return topic.ToString().ToLowerInvariant();
            }
        }

        // A one-line introduction adds nothing below the author's own.
        if (introduction.Sum(text => Sentences.Of(text.Plain).Count) == 1 && pages.Exists(page => page.FirstSentence is not null))
        {
            yield return "introduction";
        }
    }

    private static bool Has(List<WrittenPage> pages, PageTopic topic) => pages.Exists(page => page.Has(topic));
}
