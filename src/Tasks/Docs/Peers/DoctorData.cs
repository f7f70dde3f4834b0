using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Jinja.Python;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Annotations;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Docs.Peers;

/// <summary>What ansible-doctor knows of a role: its files' values first, then what annotations say over them.</summary>
internal sealed class DoctorData(RolePages pages, Authorship authorship)
{
    private const string Unset = "_unset_";

    private readonly Role role = pages.Role;
    private readonly Secrets secrets = pages.Model.Secrets;

    /// <summary>The maps <c>meta</c>, <c>var</c>, <c>tag</c>, <c>todo</c> and <c>example</c>.</summary>
    public PyDict Read()
    {
        var (meta, variables) = (Meta(), Variables());
        AddSpec(meta, variables);
        var data = new PyDict
        {
            ["meta"] = meta,
            ["var"] = variables,
            ["tag"] = Tags(),
            ["todo"] = new PyDict(),
            ["example"] = new PyDict(),
        };
        foreach (var note in role.Annotations.All.Where(note => !note.IsAutodoc))
        {
            Annotate(Py.Dict(data[note.Kind]), note);
        }

        return data;
    }

    // It reads YAML 1.2, where "yes" is a string and 0644 is six hundred and forty-four.
    private static object? ValueOf(YamlNode? node) =>
        YamlData.ToValue(
            node,
            scalar =>
                scalar.Kind switch
                {
                    ScalarKind.Bool when scalar.Text.ToLowerInvariant() is not ("true" or "false") => scalar.Text,
                    ScalarKind.Int or ScalarKind.Float when scalar.Text.Contains(':') => scalar.Text,
                    ScalarKind.Int => Numbers.ParseInteger(scalar.Text, 0) ?? scalar.IntValue,
                    _ => YamlData.ScalarValue(scalar),
                }
        );

    // JSON has brackets and quotes throughout, which are no choice of style.
    private static object? Unstyled(object? value) =>
        value switch
        {
            PyDict dict => new PyDict(dict.Pairs.Select(pair => (pair.Key, Unstyled(pair.Value)))),
            PySequence list => PySequence.List(list.Items.Select(Unstyled)),
            _ => value,
        };

    private static PyDict Valued(object? value) => new() { ["value"] = value };

    private static PyDict EntryOf(PyDict map, string key) => map[key] as PyDict ?? (PyDict)(map[key] = new PyDict());

    private object? Named(string name, YamlNode value) => ValueOf(new YamlMapping([new(name, secrets.Mask(name, value))]));

    private bool Counts(string path) => !AnnotationReader.IsExcluded(Paths.Relative(role.Directory, path), role.Settings);

    private PyDict Meta()
    {
        var meta = new PyDict { ["name"] = Valued(role.Settings.Get(Properties.RoleName) ?? Path.GetFileName(role.Directory)) };
        var root = BorrowedNames.MaskedMeta(role, secrets);
        foreach (var entry in (root["galaxy_info"] as YamlMapping)?.Entries ?? [])
        {
            meta[entry.Name] = Valued(ValueOf(entry.Value));
        }

        return root["dependencies"] is { IsNull: false } dependencies
            ? meta.Update([("dependencies", Valued(ValueOf(dependencies)))])
            : meta;
    }

    private PyDict Variables()
    {
        var (variables, seen) = (new PyDict(), new Dictionary<string, YamlNode>());
        foreach (var (source, files) in new[] { ("vars", role.Vars), ("defaults", role.Defaults) })
        {
            foreach (
                var variable in files.Definitions.Where(variable =>
                    !seen.ContainsKey(variable.Name) && Counts(variable.Document.Source.Path)
                )
            )
            {
                var other = variable.Value.AsText is ['{', '{', ' ', .. var inner, ' ', '}', '}'] ? inner.Trim() : "";
                seen[variable.Name] = secrets.Mask(variable.Name, seen.GetValueOrDefault(other) ?? variable.Value);
                variables[variable.Name] = Valued(Named(variable.Name, seen[variable.Name])).Update([("source", source)]);
            }
        }

        return variables;
    }

    // Only what a person wrote in the spec counts, so that the spec which a build adds does not change the page.
    private void AddSpec(PyDict meta, PyDict variables)
    {
        if (pages.Spec.EntryPoints is not [var first, ..] || pages.Spec.Document?.Source.Path == role.Meta?.Source.Path)
        {
            return;
        }

        foreach (
            var key in new[] { SpecKeys.ShortDescription, SpecKeys.Description }.Where(key =>
                first.Body[key] is not null && !authorship.Wrote(first, key)
            )
        )
        {
            meta[key] = Valued(ValueOf(first.Body[key]));
        }

        foreach (var option in first.Options)
        {
            string[] keys = [SpecKeys.Description, SpecKeys.Type, SpecKeys.Required];
            var written = keys.Where(key => option.Body[key] is not null && !authorship.Wrote(first.Name, option, key)).ToList();
            if (!variables.Contains(option.Name) && (written.Count > 0 || !authorship.Made(first.Name, option)))
            {
                var value = (option.IsRequired ? null : option.Default) ?? YamlScalar.Of(Unset);
                variables[option.Name] = Valued(Named(option.Name, value)).Update([("source", "defaults")]);
            }

            written.ForEach(key => EntryOf(variables, option.Name)[key] = ValueOf(option.Body[key]));
        }
    }

    // It sees only the tags of a file's outermost tasks.
    private PyDict Tags()
    {
        var excluded = role.Settings.Get(Properties.ExcludeTags);
        var tags =
            from file in role.TaskFiles
            where Counts(file.Document.Source.Path)
            from task in file.Tasks
            from tag in task.Node["tags"]?.Scalars() ?? []
            where tag.AsText is { } name && !Wildcards.MatchAny(excluded, name)
            select ((object?)tag.Text, (object?)Valued(tag.Text));
        return new PyDict(tags);
    }

    private void Annotate(PyDict map, Annotation note)
    {
        var isSecret = note is { Kind: "var", Subtype: "value" } && secrets.Guards(note.Key);
        var value =
            note.Data is { } data ? Unstyled(note.Kind == "var" ? Named(note.Key, data) : new PyDict { [note.Key] = ValueOf(data) })
            : isSecret ? Named(note.Key, Secrets.Hidden)
            : PySequence.List(note.Lines);
        if (note.Kind == "todo")
        {
            var group = note.Key.Length == 0 ? "default" : note.Key;
            ((PySequence)(map[group] ??= PySequence.List([]))).Items.Add(new PyDict { [note.Subtype] = value });
            return;
        }

        var entry = EntryOf(map, note.Key);
        if (
            note.Kind == "var"
            && Path.ChangeExtension(Paths.Relative(role.Directory, note.Location.Path), null)
                is ("defaults/main" or "vars/main")
                    and var file
        )
        {
            entry["source"] = Paths.FolderOf(file);
        }

        entry[note.Subtype] = value;
    }
}
