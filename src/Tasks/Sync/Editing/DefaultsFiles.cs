using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Editing;

/// <summary>Gives the final text of one defaults file, for the variables whose value comes from it.</summary>
internal delegate SourceText CommentUpdate(YamlDocument document, Func<string, bool> isDefinedHere);

/// <summary>A role's defaults files, with the changes that are planned for them. A variable is edited in the file that defines it.</summary>
internal sealed class DefaultsFiles
{
    private readonly VariableFiles variables;
    private readonly YamlDocument target;
    private readonly Dictionary<string, YamlEntry> planned = [];
    private readonly ICollection<Diagnostic> diagnostics;

    private DefaultsFiles(VariableFiles variables, YamlDocument target, ICollection<Diagnostic> diagnostics) =>
        (this.variables, this.target, this.diagnostics) = (variables, target, diagnostics);

    /// <summary>Whether the file for new variables has yet to be made.</summary>
    public bool IsMissing => !variables.Documents.Contains(target);

    /// <summary>Whether an encrypted file may define any name.</summary>
    public bool HasVault => variables.Documents.Any(document => document.IsVault);

    public bool IsFromAarDoc => variables.Documents.Any(AarDoc.Generated);

    /// <summary>Null if a file cannot be read, or is not a mapping.</summary>
    public static DefaultsFiles? Open(Role role, ICollection<Diagnostic> diagnostics)
    {
        var (loaded, documents) = (role.Files.FindVariables("defaults"), role.Defaults.Documents);
        var relative = TargetOf(role, loaded);
        if (!loaded.Contains(relative) && FaultOf(relative, role, loaded) is { } fault)
        {
            diagnostics.Add(
                Codes.CannotEdit.At(Location.OfFile(role.PathOf(relative)), $"{Properties.DefaultsFile.Name} names a file that {fault}.")
            );
            return null;
        }

        var exists = role.Files.Contains(relative) || (!IsInDefaults(relative) && role.Reader.Exists(role.PathOf(relative)));
        var target = exists ? role.Document(relative) : null;
        if (target is not null && !documents.Contains(target))
        {
            // Ansible loads this one only where a call names it, so the role's own defaults come after it and win.
            documents = [target, .. documents];
            target.Diagnostics.Where(diagnostic => diagnostic.IsError).ToList().ForEach(diagnostics.Add);
        }

        var isUnreadable =
            role.Defaults.Documents.Count < loaded.Count
            || (target is null && exists)
            || documents.Any(document =>
                document is { IsBroken: true } or { Root: not (null or YamlMapping or YamlSequence { Items.Count: 0 }) }
            );
        target ??= new YamlDocument(
            new SourceText(role.PathOf(relative), relative.EndsWith(".json", StringComparison.Ordinal) ? "" : "---\n"),
            null,
            []
        );
        return isUnreadable
            ? null
            : new DefaultsFiles(documents == role.Defaults.Documents ? role.Defaults : new VariableFiles(documents), target, diagnostics);
    }

    /// <summary>A variable as it stands.</summary>
    public VariableDefinition? Find(string name) => variables.Find(name);

    /// <summary>A variable's value as planned.</summary>
    public YamlNode? ValueOf(string name) => planned.GetValueOrDefault(name)?.Value ?? Find(name)?.Value;

    /// <summary>Plans a variable's value. The entry's comment is written only if the variable is new.</summary>
    public void Set(YamlEntry entry) => planned[entry.Name] = entry;

    /// <summary>The files with the planned changes, and then with their comments brought up to date.</summary>
    public List<GeneratedFile> Splice(bool flushLists, CommentUpdate updateComments)
    {
        var files = new List<GeneratedFile>();
        var changes = planned.Values.ToLookup(entry => Find(entry.Name)?.Document ?? target);
        foreach (var document in IsMissing && changes.Contains(target) ? [.. variables.Documents, target] : variables.Documents)
        {
            var draft = new MappingDraft(document.Root);
            foreach (var entry in changes[document])
            {
                draft.Set(entry.Name, entry.Value, entry.Comment);
            }

            if ((changes.Contains(document) ? Apply(document, draft, flushLists) : document) is { } edited)
            {
                var commented = updateComments(edited, name => (Find(name)?.Document ?? target) == document);
                files.Add(new GeneratedFile(GeneratedKind.Defaults, IsMissing && document == target ? null : document.Source, commented));
            }
        }

        return files;
    }

    private YamlDocument? Apply(YamlDocument document, MappingDraft draft, bool flushLists) =>
        SafeEdit.Apply(document, draft.ToNode(), YamlStyle.Of(document, flushLists) with { KeepsSpelling = true }, diagnostics);

    /// <summary>The file for new variables, relative to the role.</summary>
    private static string TargetOf(Role role, IReadOnlyList<string> loaded)
    {
        if (role.Settings.Get(Properties.DefaultsFile)?.Replace('\\', '/') is not { } named)
        {
            return loaded.FirstOrDefault(file => Path.GetFileNameWithoutExtension(file) == "main")
                ?? (loaded.Count > 0 ? loaded[^1] : "defaults/main.yml");
        }

        return Paths.Relative(role.Directory, Paths.Absolute(IsInDefaults(named) ? role.Directory : role.PathOf("defaults"), named));
    }

    private static bool IsInDefaults(string relative) => relative.StartsWith("defaults/", StringComparison.Ordinal);

    private static string? FaultOf(string relative, Role role, IReadOnlyList<string> loaded)
    {
        if (
            Paths.Relative(role.Project.Root, role.PathOf(relative)) is var inProject
            && (inProject.Split('/')[0] == ".." || Path.IsPathRooted(inProject))
        )
        {
            return "is outside the project. Give a name such as generated.yml";
        }

        if (
            relative.Split('/')
            is ["tasks" or "handlers" or "meta", _, ..]
                or ["vars", "main" or "main.yml" or "main.yaml" or "main.json", ..]
        )
        {
            return "Ansible reads as something other than defaults. Give a name such as generated.yml";
        }

        var spellings = RoleFiles.Spellings("defaults/main").ToList();
        return loaded.Count > 0 && spellings.Contains(relative)
            ? $"would hide {loaded[0]} from Ansible, or be hidden by it. Name that file, or another"
            : null;
    }
}
