using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>The fields of one entry point or option. Each follows the sources until someone edits or deletes it.</summary>
internal sealed class GeneratedFields(MappingDraft body, LockItem item)
{
    /// <summary>Gives a field its value, or removes it for null. False if the field is the user's, and so stays as it is.</summary>
    public bool Follow(string field, YamlNode? wanted)
    {
        var current = body[field];
        if (!item.Follows(field, current))
        {
            return false;
        }

        if (wanted is not null && (current is null || !YamlEditor.AreSame(current, wanted)))
        {
            body.Set(field, wanted);
            item.Record(field, wanted);
        }
        else if (wanted is null && current is not null)
        {
            body.Remove(field);
            item.Record(field, null);
        }

        return true;
    }
}
