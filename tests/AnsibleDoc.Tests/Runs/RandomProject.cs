namespace AnsibleDoc.Tests.Runs;

/// <summary>A small made-up project whose tasks only print. Most of its runs work; those that do not are left unjudged.</summary>
internal sealed partial class RandomProject
{
    private static readonly string[] Tags = ["base", "app"];

    private readonly Random random;
    private readonly Dictionary<string, List<string>> files = [];
    private readonly List<MadeRole> roles = [];
    private readonly SortedSet<string> usedTags = new(StringComparer.Ordinal);
    private readonly List<string> playVars = [];
    private readonly List<string> preTasks = [];
    private readonly List<(string Owner, string Name, string Value)> inventoryVars = [];
    private readonly bool gathersFacts;
    private readonly string inventory;
    private readonly string backHost;

    public RandomProject(int seed)
    {
        random = new Random(seed);
        gathersFacts = Chance(6);

        // A second host doubles the time of a run, so most projects have one host in both groups.
        backHost = Chance(30) ? "back1" : "front1";
        for (var count = random.Next(2, 4); roles.Count < count;)
        {
            roles.Add(MakeRole(new[] { "common", "db", "web" }[roles.Count]));
        }

        WritePlays();
        inventory = Chance(50) ? WriteIniInventory() : WriteYamlInventory();
    }

    public (string Path, string Text)[] Files => [.. files.Select(file => (file.Key, string.Join('\n', file.Value) + "\n"))];

    /// <summary>The arguments of each run that the project shows: plain first, then in check mode, and with or without each tag.</summary>
    public IReadOnlyList<string[]> Runs
    {
        get
        {
            string[] plain = ["-i", inventory, "site.yml"];
            var tagged = usedTags.SelectMany(tag => new string[][] { [.. plain, "--tags", tag], [.. plain, "--skip-tags", tag] });
            return [plain, [.. plain, "--check"], .. tagged];
        }
    }

    /// <summary>A play of somebody who has only the role.</summary>
    public string StrangersPlay() =>
        $"- {{hosts: all, gather_facts: {(gathersFacts ? "true" : "false")}, gather_subset: [min], roles: [{Pick(roles).Name}]}}\n";

    private bool Chance(int percent) => random.Next(100) < percent;

    private T Pick<T>(params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private void Add(string path, string line) => (files.TryGetValue(path, out var lines) ? lines : files[path] = []).Add(line);

    private string Tag()
    {
        var tag = Pick(Tags);
        usedTags.Add(tag);
        return tag;
    }

    private string MaybeTags(int percent) => Chance(percent) ? $", tags: [{Tag()}]" : "";

    private void WritePlays()
    {
        var plays = Enumerable.Range(0, Chance(20) ? 2 : 1).Select(_ => PlayBody()).ToList();
        var path = Chance(15) ? "plays.yml" : "site.yml";
        if (path != "site.yml")
        {
            Add("site.yml", $"- import_playbook: {path}{(Chance(40) ? $"\n  tags: [{Tag()}]" : "")}");
        }

        foreach (var body in plays)
        {
            Add(path, $"- hosts: {Pick("all", "all", "front", "back")}");
            Add(path, gathersFacts ? "  gather_subset: [min]" : "  gather_facts: false");
            Add(path, Chance(10) ? $"  tags: [{Tag()}]" : "");
            Add(path, playVars.Count > 0 ? $"  vars: {{{string.Join(", ", playVars)}}}" : "");
            Add(path, files.ContainsKey("vars/shared.yml") ? "  vars_files: [vars/shared.yml]" : "");
            Add(path, Section("pre_tasks", preTasks) + body);
        }
    }

    private string PlayBody()
    {
        var (listed, included) = (new List<string>(), new List<string>());
        var called = roles.Where(role => role == roles[^1] || Chance(70)).Concat(Chance(15) ? [Pick(roles)] : []);
        foreach (var role in called)
        {
            if (Chance(70))
            {
                listed.Add(Listing(role));
            }
            else
            {
                included.Add(Inclusion(role));
            }
        }

        return Section("roles", listed) + Section("tasks", included);
    }

    private static string Section(string key, List<string> items) =>
        items.Count == 0 ? "" : $"  {key}:\n{string.Concat(items.Select(item => $"    - {item}\n"))}";

    private string Listing(MadeRole role)
    {
        var given = string.Join(", ", role.Parameters);
        var parameters = given.Length == 0 ? "" : Pick($", {given}", $", vars: {{{given}}}");
        var unread = Chance(8) ? ", note: unread" : "";
        return $"{{role: {role.Name}{parameters}{unread}{CallKeywords()}}}";
    }

    private string Inclusion(MadeRole role)
    {
        var parameters = role.Parameters.Count == 0 ? "" : $", vars: {{{string.Join(", ", role.Parameters)}}}";
        var from = role.HasExtraEntryPoint && Chance(50) ? $", tasks_from: {Pick("extra", "extra.yml")}" : "";
        return $"{{{Pick("include_role", "import_role")}: {{name: {role.Name}{from}}}{parameters}{CallKeywords()}}}";
    }

    private string CallKeywords()
    {
        var tags = Chance(6) ? $", tags: [never, {Tag()}]" : MaybeTags(45);
        if (!Chance(20))
        {
            return tags;
        }

        var probe = $"probe_{preTasks.Count}";
        var condition = Pick("\"'front' in group_names\"", "false", "missing_switch | default(true)", $"{probe} is not failed");
        if (condition.StartsWith(probe, StringComparison.Ordinal))
        {
            preTasks.Add($"{{debug: {{msg: probing}}, register: {probe}{MaybeTags(50)}}}");
        }

        return $"{tags}, when: {condition}";
    }

    /// <summary>Gives a name a value from somewhere outside its role.</summary>
    private void Supply(MadeRole role, string name, string value, bool everywhere)
    {
        var line = $"{name}: {value}";
        Action[] toEveryHost =
        [
            () => Add("group_vars/all.yml", line),
            () => Add("group_vars/all.yml", line),
            () => Add("vars/shared.yml", line),
            () => playVars.Add(line),
            () => role.Parameters.Add(line),
            () => inventoryVars.Add(("all", name, value)),
        ];
        Action[] toSome =
        [
            () => Add("group_vars/front/main.yml", line),
            () => Add($"host_vars/{backHost}.yml", line),
            () => inventoryVars.Add(("front1", name, value)),
        ];
        Pick<Action>(everywhere ? toEveryHost : [.. toEveryHost, .. toSome])();
    }

    private string WriteIniInventory()
    {
        IEnumerable<string> Pairs(string owner) =>
            inventoryVars.Where(given => given.Owner == owner && IsOneWord(given.Value)).Select(given => $"{given.Name}={given.Value}");

        Add(
            "hosts.ini",
            $"[front]\nfront1 {string.Join(' ', Pairs("front1"))}\n[back]\n{backHost[..^1]}[1:1]\n[all:vars]\n{string.Join('\n', Pairs("all"))}"
        );
        foreach (var (owner, name, value) in inventoryVars.Where(given => !IsOneWord(given.Value)))
        {
            Add(owner == "all" ? "group_vars/all.yml" : $"host_vars/{owner}.yml", $"{name}: {value}");
        }

        return "hosts.ini";
    }

    private static bool IsOneWord(string value) => !value.Any(letter => letter is ' ' or '{' or '!');

    private string WriteYamlInventory()
    {
        string Vars(string owner) =>
            $"{{{string.Join(", ", inventoryVars.Where(given => given.Owner == owner).Select(given => $"{given.Name}: {given.Value}"))}}}";

        Add("inventory.yml", $"all:\n  vars: {Vars("all")}\n  children:");
        Add("inventory.yml", $"    front:\n      hosts:\n        front1: {Vars("front1")}\n    back:\n      hosts:\n        {backHost}:");
        return "inventory.yml";
    }

    private sealed record MadeRole(string Name)
    {
        /// <summary>What every call passes, as <c>name: value</c>.</summary>
        public List<string> Parameters { get; } = [];

        /// <summary>Its defaults and facts, which later roles may read.</summary>
        public List<string> Offers { get; } = [];

        public bool HasExtraEntryPoint { get; set; }
    }
}
