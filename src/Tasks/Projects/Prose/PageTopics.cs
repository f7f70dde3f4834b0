namespace AnsibleDoc.Projects.Prose;

/// <summary>The sections that most READMEs have, and that a generated block has too.</summary>
internal enum PageTopic
{
    Other,
    Variables,
    Requirements,
    Dependencies,
    Example,
    Tags,
    License,
    Authors,
}

internal static class PageTopics
{
    private static readonly Clue[] Clues =
    [
        new(PageTopic.Variables, ["variable", "vars", "parameters", "options", "settings", "defaults", "inputs"]),
        new(PageTopic.Requirements, ["requirement", "prerequisite"]),
        new(PageTopic.Dependencies, ["dependenc"]),
        new(PageTopic.Example, ["example", "usage", "sample playbook"]),
        new(PageTopic.Tags, ["tags"]),
        new(PageTopic.License, ["license", "licence", "licensing"]),
        new(PageTopic.Authors, ["author", "maintainer"]),
    ];

    /// <summary>What a heading is chiefly about.</summary>
    public static PageTopic Of(string heading) => Array.Find(Clues, clue => clue.IsIn(heading))?.Topic ?? PageTopic.Other;

    /// <summary>Whether a heading covers a topic, as "License and authors" covers two.</summary>
    public static bool Covers(string heading, PageTopic topic) => Array.Exists(Clues, clue => clue.Topic == topic && clue.IsIn(heading));

    private sealed record Clue(PageTopic Topic, string[] Words)
    {
        public bool IsIn(string heading) => Array.Exists(Words, word => heading.Contains(word, StringComparison.OrdinalIgnoreCase));
    }
}
