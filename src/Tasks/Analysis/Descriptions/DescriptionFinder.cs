using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Projects.Secrecy;
using AnsibleDoc.Specs.Secrecy;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>
/// Finds the words for variables and entry points: an author's, else a fact about the use, else a phrase from the name.
/// Text that is written in the spec comes before any of these.
/// </summary>
internal sealed class DescriptionFinder
{
    // A note of fewer words, such as "Linux only", needs a sentence beside it.
    private const int LongestRemark = 9;

    private readonly RoleFlow flow;
    private readonly Lazy<Secrets> secrets;
    private readonly RoleComments comments;
    private readonly RoleProse prose;
    private readonly UseSentences uses;
    private readonly NeedNotes notes;
    private readonly Dictionary<string, TaskHeader> headers;
    private readonly Dictionary<string, string> listed = [];
    private readonly Dictionary<Role, RoleComments> suppliers = [];

    /// <summary><paramref name="proseOf"/> gives what the project's docs and inventories say of a name.</summary>
    public DescriptionFinder(RoleFlow flow, Func<string, IReadOnlyList<Passage>>? proseOf = null)
    {
        (this.flow, secrets) = (flow, new(() => RoleSecrets.Of(flow.Role)));
        (comments, prose) = (new RoleComments(flow.Role), new RoleProse(flow, proseOf ?? (_ => []), secrets));
        (uses, notes) = (new UseSentences(flow), new NeedNotes(flow, secrets));
        headers = flow.Role.TaskFiles.ToDictionary(
            file => file.Path,
            file => new TaskHeader(file, name => flow.Facts.Names.ContainsKey(name) || flow.Lazy.Has(name))
        );
        DeclaredOutputs = headers.Values.SelectMany(header => header.Outputs).ToHashSet();
        foreach (var (name, text) in headers.Values.SelectMany(header => header.Variables).Where(pair => pair.Value.Length > 0))
        {
            listed.TryAdd(name, text);
        }
    }

    public IReadOnlyList<string> Authors => RoleWords.Authors(flow.Role);

    /// <summary>The names that task files' headers list as outputs.</summary>
    public IReadOnlySet<string> DeclaredOutputs { get; }

    /// <summary><paramref name="supplier"/> is the role whose default the name takes, if it has none of its own.</summary>
    public Description Of(string name, string type, IReadOnlyList<VariableDefinition> definitions, Role? supplier = null)
    {
        var words =
            comments.Of(name, definitions)
            ?? Said(listed.GetValueOrDefault(name), DescriptionSource.TaskHeader)
            ?? FromProse(name)
            ?? Said(FromSupplier(name, supplier), DescriptionSource.Supplier)
            ?? Said(uses.Of(name) ?? AsGalaxyKey(name), DescriptionSource.Use)
            ?? new(Phrases.FromName(name, flow.Prefix, type), DescriptionSource.Phrase);
        var rows = prose
            .Own(name)
            .Concat(words.Source == DescriptionSource.Docs && prose.Describing(name) is { } source ? [source] : [])
            .ToList();
        var showsValues = rows.Count > 0 && !secrets.Value.Guards(name);
        return words with
        {
            Choices = showsValues ? rows.Find(row => row.Choices.Count > 0)?.Choices ?? [] : [],
            Example = showsValues ? rows.Find(row => row.Example is not null)?.Example : null,
            IsDeclaredOutput = DeclaredOutputs.Contains(name),
        };
    }

    /// <summary>An entry point's one-line summary and its description.</summary>
    public (string Short, string Long) OfEntryPoint(string name, string? file) =>
        RoleWords.OfEntryPoint(flow.Role, name, file is null ? null : headers.GetValueOrDefault(file)?.Summary);

    /// <summary>A variable's description, with when it is needed or what it falls back to.</summary>
    public string WithNote(Variable variable, OutsideRead? optionalRead) =>
        Sentences.Append(
            variable.Description,
            variable.Default is not null || optionalRead is null ? null : notes.Of(variable, optionalRead)
        );

    private static Description? Said(string? text, DescriptionSource source) => text is null ? null : new(text, source);

    private Description? FromProse(string name)
    {
        if (prose.Describing(name) is not { } passage)
        {
            return null;
        }

        var isShortRemark = passage.IsRemark && Sentences.WordCount(passage.Text) <= LongestRemark;
        return new(
            Sentences.Append(passage.Text, isShortRemark ? uses.Of(name) : null),
            passage.IsComment ? DescriptionSource.Inventory : DescriptionSource.Docs
        );
    }

    private string? FromSupplier(string name, Role? supplier)
    {
        if (supplier is null)
        {
            return null;
        }

        var theirs = suppliers.TryGetValue(supplier, out var known) ? known : suppliers[supplier] = new RoleComments(supplier);
        return theirs.Of(name, [])?.Text;
    }

    // Ansible hands these keys of a dependency to the role as parameters, so a spec has to list them.
    private string? AsGalaxyKey(string name) =>
        name is "src" or "scm" or "version" && !flow.Facts.Names.ContainsKey(name) && !flow.Lazy.Has(name)
            ? $"Galaxy's {Sentences.Code(name)} key in a dependency on this role. The role does not read it."
            : null;
}
