using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.Merge;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Authoring;

/// <summary>Lays imported entry points over a spec. They take the place of what the build wrote, and never of what a person did.</summary>
/// <param name="spec">The spec, with the build's own changes planned.</param>
/// <param name="state">Its lock.</param>
/// <param name="version">The <c>version_added</c> of a new option, if any.</param>
/// <param name="diagnostics">Takes what is skipped.</param>
internal sealed class SpecOverlay(SpecFile spec, SpecLock state, YamlScalar? version, ICollection<Diagnostic> diagnostics)
{
    /// <summary>Whether a field that the build would write just so becomes the user's all the same.</summary>
    public bool TakesOwnership { get; init; } = true;

    public void Apply(YamlMapping entryPoints)
    {
        foreach (var entryPoint in entryPoints.Entries)
        {
            if (!CanTakeOptions(spec.Planned[entryPoint.Name]))
            {
                Skip(
                    entryPoint,
                    $"The entry point '{entryPoint.Name}' is malformed in the spec, so nothing is imported into it. Correct it first."
                );
                continue;
            }

            var isNew = spec.Planned[entryPoint.Name] is null or { IsNull: true };
            var body = spec.EntryPoint(entryPoint.Name);
            Merge(entryPoint, body, state.EntryPoint(entryPoint.Name), name => state.Option(entryPoint.Name, name), isTop: true);
            if (isNew && body["short_description"] is null)
            {
                body.Set("short_description", SpecValues.Prose(YamlScalar.Of($"The {entryPoint.Name} entry point"), canTag: false));
            }

            CheckConditions(entryPoint.Value, SpecFile.Options(body));
        }
    }

    /// <summary>Whether an entry point is absent, empty or well formed.</summary>
    public static bool CanTakeOptions(YamlNode? body) =>
        body is null or { IsNull: true } || (body is YamlMapping && body[SpecKeys.Options] is null or YamlMapping);

    private void Merge(YamlEntry imported, MappingDraft body, LockItem item, Func<string, LockItem> itemOf, bool isTop)
    {
        foreach (var field in ((YamlMapping)imported.Value).Entries.Where(field => field.Name != SpecKeys.Options))
        {
            Set(imported.Name, field, body, item);
        }

        var hasRoom = body[SpecKeys.Options] is null or YamlMapping;
        foreach (var option in new SpecOption(imported).Options.Select(option => option.Entry))
        {
            var written = hasRoom ? SpecFile.Options(body)[option.Name] : YamlScalar.Null;
            if (written is not (null or YamlMapping))
            {
                Skip(option, $"The option '{option.Name}' is malformed in the spec, so nothing is imported into it. Correct it first.");
                continue;
            }

            var (inner, innerItem) = (SpecFile.Option(body, option.Name), itemOf(option.Name));
            if (written is null)
            {
                innerItem.Fields.Clear();
            }

            Merge(option, inner, innerItem, name => state.SubOption(innerItem, name), isTop: false);
            if (written is null && isTop && version is not null && inner["version_added"] is null)
            {
                inner.Set("version_added", version);
            }

            // ansible-doc fails on an option without one.
            if (written is null && inner["description"] is null)
            {
                new GeneratedFields(inner, innerItem).Follow(
                    "description",
                    SpecValues.Prose(YamlScalar.Of($"The {option.Name.Replace('_', ' ').Trim()}."), !spec.IsJson)
                );
            }
        }
    }

    private void Set(string owner, YamlEntry field, MappingDraft body, LockItem item)
    {
        var (name, current) = (field.Name, body[field.Name]);
        var value = SpecValues.Prose(field.Value, canTag: !spec.IsJson && name != "short_description");
        if (name == "default" && spec.IsJson && SpecValues.HoldsJinja(field.Value))
        {
            Skip(
                field,
                $"The default of '{owner}' holds Jinja, which a JSON spec would evaluate, so it is left out. Put it in the defaults file."
            );
        }
        else if (SpecKeys.Conditions.Contains(name) && current is YamlSequence known && value is YamlSequence more)
        {
            body.Set(
                name,
                new YamlSequence([.. known.Items, .. more.Items.Where(rule => !known.Items.Any(other => YamlValues.Equal(rule, other)))])
            );
        }
        else if (current is not null && !item.Owns(name, current))
        {
            if (!YamlValues.Equal(current, value))
            {
                Skip(field, $"The spec has another hand-written '{name}' for '{owner}', which stays. Delete it there to import this one.");
            }
        }
        else if (
            (current is not null || name != "required" || YamlValues.IsTruthy(value))
            && (TakesOwnership || !YamlValues.Equal(current, value))
        )
        {
            body.Set(name, value);

            // The fingerprint of a default is also where it last agreed with the defaults file, which then follows the new one.
            item[name] = name == "default" ? item[name] : null;
        }
    }

    private void CheckConditions(YamlNode imported, MappingDraft options)
    {
        foreach (var key in ConfigReader.ConditionKeys)
        {
            var rules = imported[key]?.AsList ?? [];
            var names = rules.SelectMany(rule =>
                key == SpecKeys.RequiredIf ? SpecConditions.ReadRequiredIf(rule)?.NameNodes ?? [] : rule.AsList
            );
            foreach (var name in names.Where(name => name.AsText is not { } text || options[text] is null))
            {
                diagnostics.Add(
                    Codes.BadImport.At(
                        name.Location,
                        $"'{key}' names '{name.AsText}', which is no option here. Add it under 'arguments', or correct the name."
                    )
                );
            }
        }
    }

    private void Skip(YamlEntry entry, string message) => diagnostics.Add(Codes.ImportSkipped.At(entry.Key.Location, message));
}
