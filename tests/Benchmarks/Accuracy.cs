using System.Text.RegularExpressions;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Pipeline.Commands;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Benchmarks;

/// <summary>Builds collections without their specs and READMEs, and compares what comes out with the specs that their authors wrote.</summary>
internal sealed partial class Accuracy(Action<string> showDifference)
{
    private readonly Share found = new("found", "The authors' options that the spec or the page has");
    private readonly Share listed = new("listed", "The same, in the spec alone");
    private readonly Share undeclared = new("found_undeclared", "The same as `found`, for options with no default");
    private readonly Share precision = new("precision", "Generated options that the authors list, or that have a default");
    private readonly Share type = new("type", "Types that match the authors'");
    private readonly Share required = new("required_found", "The authors' required options that are inferred as required");
    private readonly Share optional = new("optional_kept", "The authors' optional options that are inferred as optional");

    public string Table =>
        string.Join(
            '\n',
            [
                "| Measure | Name | Result |",
                "|---|---|---|",
                .. new[] { found, listed, undeclared, precision, type, required, optional }.Select(share => share.Row),
            ]
        );

    public void Add(string folder)
    {
        var temporary = Directory.CreateTempSubdirectory("ansibledoc-accuracy-");
        try
        {
            var copy = Path.Combine(temporary.FullName, new DirectoryInfo(folder).Name);
            Subject.Parse(folder).WriteTo(copy);
            var request = new BuildRequest(
                Command.Build,
                Path.Combine(copy, "accuracy.proj"),
                new BuildSettings(copy, []),
                Path.Combine(copy, "obj")
            );
            Compiler.Run(request, new ErrorLog(), CancellationToken.None);

            var generated = RolesOf(copy).ToDictionary(role => role.Name);
            var written = RolesOf(Path.GetFullPath(folder)).Where(role => OptionsOf(role).Count > 0).ToList();
            if (written.Count == 0)
            {
                throw new BenchmarkException($"No role in '{folder}' has a spec with options to compare with.");
            }

            written.ForEach(role => Compare(role, generated[role.Name]));
        }
        finally
        {
            temporary.Delete(recursive: true);
        }
    }

    private static IEnumerable<Role> RolesOf(string root)
    {
        var (settings, reader) = (new BuildSettings(Path.TrimEndingDirectorySeparator(root), []), new FileReader());
        var layout = ProjectFinder.Find(settings, reader, []);
        return layout.Roles.Select(folder => new Role(layout, folder, settings, reader));
    }

    // An option that several entry points list counts once, as main has it.
    private static Dictionary<string, SpecOption> OptionsOf(Role role) =>
        new ArgumentSpec(role.SpecDocument)
            .EntryPoints.OrderBy(entryPoint => entryPoint.Name != "main")
            .SelectMany(entryPoint => entryPoint.Options)
            .DistinctBy(option => option.Name)
            .ToDictionary(option => option.Name);

    private static HashSet<string> WordsIn(IEnumerable<string> files) =>
        [.. files.Where(File.Exists).SelectMany(file => Word().Matches(File.ReadAllText(file))).Select(word => word.Value)];

    // Ansible checks a path as it does a string.
    private static OptionType TypeOf(SpecOption option) => option.ValueType == OptionType.Path ? OptionType.Str : option.ValueType;

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    private void Compare(Role authors, Role built)
    {
        var (theirs, ours) = (OptionsOf(authors), OptionsOf(built));
        var used = WordsIn(
            RoleFiles
                .Folders.Except(["meta"])
                .Select(authors.PathOf)
                .Where(Directory.Exists)
                .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        );
        var onPage = WordsIn(Directory.GetFiles(built.Directory, "README*"));
        bool HasDefault(string name) => authors.Defaults.Find(name) is not null;
        void Count(Share share, bool isRight, string difference)
        {
            share.Add(isRight);
            if (!isRight)
            {
                showDifference($"{share.Name}: {authors.Name}: {difference}");
            }
        }

        // An option that the role never mentions cannot be found.
        foreach (var name in theirs.Keys.Where(used.Contains))
        {
            var isFound = ours.ContainsKey(name) || onPage.Contains(name);
            Count(found, isFound, $"{name} is missed");
            Count(listed, ours.ContainsKey(name), $"{name} is not in the spec");
            if (!HasDefault(name))
            {
                undeclared.Add(isFound);
            }
        }

        foreach (var (name, option) in ours)
        {
            Count(precision, theirs.ContainsKey(name) || HasDefault(name), $"{name} is extra");
            if (!theirs.TryGetValue(name, out var written))
            {
                continue;
            }

            if (written.Field(SpecKeys.Type) is not null)
            {
                Count(type, TypeOf(written) == TypeOf(option), $"{name} is {written.TypeName}, not {option.TypeName}");
            }

            if (!written.IsRequired)
            {
                Count(optional, !option.IsRequired, $"{name} is optional");
            }
            else if (!HasDefault(name))
            {
                Count(required, option.IsRequired, $"{name} is required");
            }
        }
    }

    private sealed class Share(string name, string meaning)
    {
        private int right;
        private int all;

        public string Name => name;

        public string Row => $"| {meaning} | `{name}` | {(all == 0 ? "none" : $"{100.0 * right / all:0.0}% ({right:N0} of {all:N0})")} |";

        public void Add(bool isRight) => (right, all) = (right + (isRight ? 1 : 0), all + 1);
    }

    // A role with an error gets no spec, which lowers the figures, so errors are shown.
    private sealed class ErrorLog : IBuildLog
    {
        public Detail Detail => Detail.Summary;

        public void Report(Diagnostic diagnostic)
        {
            if (diagnostic.IsError)
            {
                Console.Error.WriteLine($"{diagnostic.Location.Path}: error {diagnostic.Code}: {diagnostic.Message}");
            }
        }

        public void Written(string owner, string path) { }

        public void Text(Detail detail, string text) { }

        public void Progress(int done, int total) { }
    }
}
