using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>The fields of one entry point or option. Each follows the sources until someone edits or deletes it.</summary>
internal sealed class GeneratedFields(MappingDraft body, LockItem item)
{
    /// <summary>Gives a field its value, or removes it for null, unless the field is the user's.</summary>
    public void Follow(string field, YamlNode? wanted)
    {
        var current = body[field];
        if (current is null ? item[field] is not null : !item.Owns(field, current))
        {
            return;
        }

        item[field] = wanted is null ? null : item.Fingerprint(wanted);
        if (wanted is not null && (current is null || !YamlEditor.AreSame(current, wanted)))
        {
            body.Set(field, wanted);
        }
        else if (wanted is null && current is not null)
        {
            body.Remove(field);
        }
    }
}
