using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Index;

/// <summary>Reads a source that is an inventory, or may be one.</summary>
internal sealed class InventoryContent(ProjectSource source, ProjectFiles files)
{
    private readonly ProjectLayout layout = files.Layout;
    private readonly string relativePath = Paths.Relative(files.Layout.Root, source.Path);

    private bool IsKnownToBeLoaded => source.Kind is SourceKind.ConfiguredInventory or SourceKind.NamedInventory;

    private bool IsTest => !IsKnownToBeLoaded && PlaybookFinder.IsTest(relativePath);

    public SourceContent Read() => source.Kind == SourceKind.Molecule ? ReadScenario() : ReadInventory();

    private SourceContent ReadScenario()
    {
        if (files.Load(source.Path, []) is not { Root: YamlMapping } scenario)
        {
            return new SourceContent(layout);
        }

        var molecule = new MoleculeInventory(scenario, files);
        return ContentOf(molecule.Read(), molecule.Texts, []);
    }

    private SourceContent ReadInventory()
    {
        var builder = new InventoryBuilder { MayHaveOtherFiles = !IsKnownToBeLoaded };
        var reader = new InventoryReader(files, builder);
        foreach (var path in source.Kind == SourceKind.ConfiguredInventory ? layout.Config.Inventories : [source.Path])
        {
            reader.AddSource(path);
        }

        if (source.Kind == SourceKind.NamedInventory && reader.Texts.Count == 0 && builder.UnknownParts.Count == 0)
        {
            builder.Refuse(
                Location.OfFile(source.Path),
                "AnsibleInventory names this path, but the project has no inventory there. Correct the item."
            );
        }

        var isBroken = builder.Faults.Exists(fault => fault.IsError);
        if (isBroken)
        {
            builder.UnknownParts.Add(Location.OfFile(source.Path));
        }

        var inventory = builder.Build(source.Path, reader.Folders) with
        {
            IsNamed = IsKnownToBeLoaded,
            IsSample = !IsKnownToBeLoaded && SampleNames.IsIn(relativePath),
            TestFolder = IsTest ? TestFolder() : null,
        };
        var isOtherFile =
            source.Kind == SourceKind.PossibleInventory
                ? !IsConvincing(inventory)
                : !IsKnownToBeLoaded && IsSettingsFile(inventory, builder.Faults);
        if (isOtherFile)
        {
            return isBroken ? new SourceContent(layout) : AsEvidence(inventory, reader.Texts);
        }

        // Of a file that is only taken for an inventory, the first fault is enough. Samples and tests may hold placeholders.
        var faults =
            IsKnownToBeLoaded ? builder.Faults
            : IsTest || inventory.IsSample || inventory.Groups.Count == 2 ? []
            : builder
                .Faults.Select(fault => fault.IsError ? fault with { Severity = Severity.Warning } : fault)
                .DistinctBy(fault => fault.Location.Path);
        return ContentOf(inventory, reader.Texts, [.. faults]);
    }

    // An inventory script keeps its settings beside it, in an INI file most of whose lines are faults as hosts.
    private static bool IsSettingsFile(Inventory inventory, List<Diagnostic> faults) =>
        Path.GetExtension(inventory.Path) == ".ini" && faults.Count > Math.Max(inventory.Hosts.Count, 1);

    // Other tools' INI files can pass for an inventory, with their settings as hosts.
    private static bool IsConvincing(Inventory inventory) =>
        !inventory.IsDynamic
        && (inventory.Groups.Count > 2 || inventory.Variables.Any(SaysHowToConnect))
        && inventory.Hosts.Count > 0
        && !inventory.Hosts.Any(host => host.Name.Contains('=') || host.Name.Contains('/'));

    private static bool SaysHowToConnect(InventoryVariables variables) =>
        variables.Values.Entries.Any(entry => entry.Name is "ansible_host" or "ansible_connection" or "ansible_user" or "ansible_port");

    // It may still be given to -i, so its values must fit the types. Nothing is checked against its hosts.
    private SourceContent AsEvidence(Inventory inventory, IReadOnlyList<SourceText> texts) =>
        new(layout)
        {
            IsTest = IsTest,
            Texts = texts,
            Values =
            [
                .. inventory
                    .Variables.SelectMany(variables => GivenValue.In(variables.Values, ValueOrigin.Loose))
                    .Select(value => value with { IsTest = IsTest }),
            ],
        };

    private string TestFolder()
    {
        var folder = Path.GetDirectoryName(source.Path)!;
        return Path.GetFileName(folder) is "inventory" or "inventories" ? Path.GetDirectoryName(folder)! : folder;
    }

    private SourceContent ContentOf(Inventory inventory, IReadOnlyList<SourceText> texts, IReadOnlyList<Diagnostic> faults) =>
        new(layout)
        {
            IsTest = inventory.TestFolder is not null,
            Texts = texts,
            Diagnostics = faults,
            Values = [.. inventory.Variables.SelectMany(variables => ValuesIn(inventory, variables))],
            Examples = [.. texts.SelectMany(CommentedExamples.In)],
            Passages = inventory.TestFolder is null ? [.. texts.SelectMany(PassagesIn)] : [],
            Inventory = inventory,
            Hidden =
            [
                .. inventory.UnknownParts.Select(part => new HiddenSource(part, inventory.TestFolder is not null)
                {
                    Inventory = inventory,
                }),
            ],
        };

    private List<Passage> PassagesIn(SourceText text) =>
        InventoryReader.MayBeYaml(text) && files.Parse(text) is { Root: YamlMapping } document
            ? VariableComments.In(document)
            : IniComments.In(text);

    private IEnumerable<GivenValue> ValuesIn(Inventory inventory, InventoryVariables variables)
    {
        var origin = variables.IsHost
            ? variables.RankAsFile
                ? ValueOrigin.HostVars
                : ValueOrigin.InventoryHost
            : variables.RankAsFile
                ? ValueOrigin.GroupVars
                : ValueOrigin.InventoryGroup;
        return GivenValue
            .In(variables.Values, origin)
            .Select(value =>
                value with
                {
                    Value = ComesFromTheEnvironment(value.Value!) ? null : value.Value,
                    Owner = variables.Owner,
                    Scope = inventory.Path,
                    IsTest = inventory.TestFolder is not null,
                }
            );
    }

    private bool ComesFromTheEnvironment(YamlNode value) =>
        source.Kind == SourceKind.Molecule && value is YamlScalar text && text.Text.Contains("${", StringComparison.Ordinal);
}
