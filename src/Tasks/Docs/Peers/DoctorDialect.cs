using System.Text.RegularExpressions;
using AnsibleDoc.Docs.Jinja;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Jinja.Library;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Peers;

/// <summary>ansible-doctor's templates: their filters, and where their parts are looked for.</summary>
internal static partial class DoctorDialect
{
    public static Dialect Of(Page page, DoctorData data, RoleModel model) =>
        new(() => Variables(page, data, model))
        {
            // It escapes in the template that gives the file, and in no part that is not named as HTML.
            Autoescapes = (path, isFirst) => (isFirst && path.Length > 0) || Path.GetExtension(path) is ".html" or ".htm" or ".xml",
            Folders =
            [
                Path.Combine(page.Home, ".ansibledoctor"),
                .. new[] { page.Settings.GetPath(PeerTemplates.DoctorPartials) }.OfType<string>(),
                page.Home,
            ],
            Filters = name =>
                Filter(name, page.Settings.Get(PeerTemplates.DoctorTrims)) ?? (name == "prose" ? new ModelData(page).Filter(name) : null),
            BuiltIns = name => DoctorPages.IsAsciiDoc(page) ? DoctorPages.AsciiDocPart(name) : null,
            Sections = DoctorPages.SectionsOf,
        };

    private static PyDict Variables(Page page, DoctorData data, RoleModel model)
    {
        var role = data.Read();
        if (page.Header.Length > 0)
        {
            role["internal"] = new PyDict { ["append"] = true };
        }

        var options = new PyDict { ["tabulate_vars"] = false, ["sort_vars"] = true };
        foreach (
            var (key, value) in page.Settings.Values.Where(pair =>
                pair.Key.StartsWith(PeerTemplates.DoctorOptionPrefix, StringComparison.Ordinal)
            )
        )
        {
            options[key[PeerTemplates.DoctorOptionPrefix.Length..]] = YamlData.ToValue(YamlReader.Read(new SourceText("", value)).Root);
        }

        return new PyDict(role.Pairs)
        {
            ["role"] = role,
            ["options"] = options,
            [DoctorPages.ModelName] = PyDict.Later(() => new ModelData(page).ToValue(model)),
        };
    }

    private static Builtin? Filter(string name, bool trims) =>
        name switch
        {
            "safe_join" or "save_join" => new("d", call => SafeJoin(call, trims)),
            "deep_get" => new(
                "dictionary keys",
                call => Strings.Split(call.Text("keys"), ".").Aggregate(call["dictionary"], (owner, key) => (owner as PyDict)?[key])
            ),
            "filter_dict" => new("key value", FilterDict),
            "to_code" => new("to_multiline tab_var preserve_ms lang", ToCode),
            "to_nice_yaml" => new(
                "indent",
                call =>
                    new YamlDump
                    {
                        Indent = call.Int("indent", 4),
                        Width = 4096,
                        RoundTrips = true,
                    }
                        .Write(call.Value)
                        .TrimEnd()
            ),
            _ => AsciiDoc.Filter(name),
        };

    // The tool joins what 'map' gives in most of its versions, so templates rely on it.
    private static Markup SafeJoin(Call call, bool trims)
    {
        var items = call.Value is PySequence { Kind: SequenceKind.List or SequenceKind.Generator } ? call.Items : [call.Value];
        var text = TextBuffer.Join(
            Printing.Str(call.Get("d", "")),
            items.Select(item => Patterns.Replace(BlankLines(), Printing.Str(item), _ => "\n"))
        );
        return new Markup(trims ? Patterns.Replace(SpareSpaces(), text, _ => "") : text);
    }

    private static object? FilterDict(Call call) =>
        call.Value is PyDict dict
            ? new PyDict(dict.Pairs.Where(pair => pair.Value is PyDict item && Comparisons.Equal(item[call["key"]], call["value"])))
            : call.Value;

    private static object ToCode(Call call)
    {
        string Span(object? value) => $"`{(call.Flag("tab_var") ? new JsonDump().Write(value) : Printing.Str(value))}`";
        return call.Value switch
        {
            null or "" or Markup { Text: "" } or PyDict { Count: 0 } or PySequence { Kind: SequenceKind.List, Items: [] } => "",
            PySequence { Kind: SequenceKind.List, Items: [var only] } => Span(only),
            PySequence { Kind: SequenceKind.List } list when call.Flag("preserve_ms") => list,
            PySequence { Kind: SequenceKind.List } when call.Flag("to_multiline") =>
                $"```{call.TextOrNull("lang") ?? "plain"}\n{TextBuffer.Join("\n", call.Items.Select(Py.Text))}\n```",
            var other => Span(other),
        };
    }

    [GeneratedRegex(@"\n\n+")]
    private static partial Regex BlankLines();

    // All spaces beside a line feed or a tab, and all but one of any other run.
    [GeneratedRegex(@"(?<=[\n\t]) +|(?<! )(?> +)(?=[\n\t])|(?<= ) +")]
    private static partial Regex SpareSpaces();
}
