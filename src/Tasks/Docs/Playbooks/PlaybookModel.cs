using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Standalone;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Playbooks;

/// <summary>All that the page of a playbook or a spec file can show. docs/playbooks.md lists its names.</summary>
internal sealed class PlaybookModel : IView<PlaybookModel>
{
    private const int MostPlayNames = 3;

    private readonly CheckedFile file;
    private readonly OptionReader options;
    private readonly List<PlaybookEntry> entries;

    public PlaybookModel(CheckedFile file)
    {
        (this.file, Secrets) = (file, Secrets.OfSpecFile(file.Spec?.Root));
        options = new OptionReader(Anchors, Root, Secrets);
        var listed = file.Entries.Count > 0 ? file.Entries : [new SpecEntryPoint(new YamlEntry(file.Job.Name, YamlMapping.Empty))];
        entries = [.. listed.Select((entry, index) => Entry(entry, isFirst: index == 0))];
        Notes = NoteSummary.From(file.Annotations, Root, Secrets);
        var first = listed[0];
        var summary = RichText.Of(first.ShortDescription) ?? RichText.Of(Meta("description")) ?? RichText.Of(first.Description);
        ShortDescription = summary?.Summary().Plain ?? PlayNames();
    }

    public static MemberTable<PlaybookModel> Members { get; } =
        new()
        {
            ["name"] = model => model.file.Job.Name,
            ["title"] = model => model.Meta("name") ?? model.file.Job.Name,
            ["label"] = model => Anchors.Slug($"{model.file.Job.PageName}_{model.file.Job.Type}"),
            ["source"] = model => model.Source,
            ["hosts"] = model => model.Hosts,
            ["roles"] = model => model.Roles,
            ["entries"] = model => model.entries,
            ["tags"] = model => model.file.Annotations.Tags.Select(tag => new TagModel(tag.Name, RichText.Of(tag.Description))),
            ["actions"] = model => model.NoteModels.Where(note => note.Note.Kind == "action"),
            ["todos"] = model => model.NoteModels.Where(note => note.Note.Kind == "todo"),
            ["examples"] = model => model.Examples,
            ["license"] = model => RichText.Of(model.Meta("license")),
            ["authors"] = model => model.Authors,
        };

    public Anchors Anchors { get; } = new();

    public Secrets Secrets { get; }

    public IReadOnlyList<NoteSummary> Notes { get; }

    public string ShortDescription { get; }

    /// <summary>The roles that the playbook calls, in order and as it names them.</summary>
    public IEnumerable<string> Roles =>
        (file.Playbook?.Calls ?? []).Where(call => !call.RoleName.IsTemplate).Select(call => call.RoleName.Text).Distinct();

    private string Root => file.Layout.Root;

    private IReadOnlyList<Play> Plays => file.Playbook?.Plays ?? [];

    string ITemplateObject.Text => file.Job.Name;

    private IEnumerable<NoteModel> NoteModels => Notes.Select(note => new NoteModel(note, file.Job.Name, Root));

    private SourcePlace Source => new(Root, file.Job.PlaybookPath is { } relative ? Paths.Absolute(Root, relative) : file.Job.SpecPath!, 0);

    private IEnumerable<string> Hosts =>
        Plays.SelectMany(play => play.Node["hosts"]!.AsList).Select(host => host.AsText).OfType<string>().Distinct();

    private IEnumerable<PlaybookExample> Examples =>
        file
            .Entries.SelectMany(entry => ExampleModel.InSpec(entry.Body))
            .Select(example => new PlaybookExample(example, file.Job.Type == "playbook" ? "shell" : "yaml"))
            .Concat(ExampleModel.Annotated(file.Annotations).Select(example => new PlaybookExample(example, "yaml")));

    private IEnumerable<RichText> Authors =>
        file
            .Entries.SelectMany(entry => entry.Texts("author"))
            .Prepend(Meta("author"))
            .Append(Meta("email"))
            .Distinct()
            .Select(author => RichText.Of(author))
            .OfType<RichText>();

    /// <summary>The names at the top of the page's template.</summary>
    public TemplateMap TopNames() =>
        new()
        {
            ["name"] = file.Job.Name,
            ["spec_file_name"] = file.Spec is null ? null : Paths.Relative(Root, file.Spec.Source.Path),
            ["spec_file_dict"] = file.Spec?.Root is { } root ? Secrets.Mask(root) : null,
            ["annotations"] = NoteModel.Index([.. NoteModels]),
            ["playbook"] = this,
        };

    private static List<string> Paragraphs(YamlNode? node) => [.. (node?.Scalars() ?? []).Select(scalar => scalar.AsText).OfType<string>()];

    private string PlayNames()
    {
        var names = Plays.Select(play => play.Node["name"]?.AsText).OfType<string>().Distinct().ToList();
        return string.Join("; ", names.Take(MostPlayNames)) + (names.Count > MostPlayNames ? "; ..." : "");
    }

    private string? Meta(string key) => file.Annotations.Meta.GetValueOrDefault(key);

    private PlaybookEntry Entry(SpecEntryPoint entry, bool isFirst)
    {
        // The first entry's anchors are those of a role's main, so that they do not change with the playbook's name.
        var scope = isFirst ? "main" : entry.Name;
        var anchor = Anchors.Add(isFirst ? "variables" : $"{scope}-variables");
        var (summary, description) = (RichText.Of(entry.ShortDescription, scope), RichText.Of(entry.Description, scope));
        var listed = options.Read(entry.Options, scope, OptionKind.Input);
        var unlisted = file.Annotations.Variables.Keys.Where(name => isFirst && file.Entries.All(other => other.FindOption(name) is null));
        var inputs = listed.Concat(
            unlisted.Select(name => new OptionModel(name, name, Anchors.Add(OptionKind.Input, scope, [name])) { Type = "raw" })
        );
        return new PlaybookEntry(entry.Name, anchor, summary, description)
        {
            Introduction = RichText.WithoutRepeats([summary, isFirst ? RichText.Of(Meta("description"), scope) : null, description], []),
            Requirements = (entry.Body["requirements"]?.AsList ?? [])
                .Select(item => RichText.Of(Paragraphs(item), scope))
                .OfType<RichText>(),
            VersionAdded = entry.VersionAdded,
            Options = inputs.Select(option => WithNotes(option, scope)).OrderBy(option => !option.IsRequired).ToList(),
            Conditions = ConditionText.Of(entry, scope, []).Select(condition => condition.Text),
            Outputs = options.Read(entry.Outputs, scope, OptionKind.Output),
            Locals = options.Read(entry.Locals, scope, OptionKind.Local),
        };
    }

    /// <summary>An option with its annotations, and with the value that a play's <c>vars</c> give it.</summary>
    private OptionModel WithNotes(OptionModel option, string scope)
    {
        var notes = file.Annotations.Variables.GetValueOrDefault(option.Name);
        var value = notes?.Value ?? Plays.Select(play => play.Node["vars"]?[option.Name]).FirstOrDefault(given => given is not null);
        Secrets.AddVariable(option.Name, value);
        return option with
        {
            Description = option.Description ?? RichText.Of(notes?.Description, scope),
            Type = option.Spec?.Field(SpecKeys.Type) is null ? notes?.Type ?? option.Type : option.Type,
            IsRequired = option.IsRequired || notes?.Required == true,
            RequiredWhen = RichText.Of(notes?.RequiredWhen, scope),
            Default = value is null ? option.Default : Secrets.Mask(value),
            Deprecated = option.Deprecated ?? notes?.Deprecated,
            Example = notes?.Example ?? option.Example,
            Source = option.Source ?? SourcePlace.Of(Root, notes?.Location),
        };
    }
}
