using AnsibleDoc.Pipeline;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace AnsibleDoc.MSBuild;

/// <summary>Converts to and from MSBuild's items, keeping text as text.</summary>
internal static class TaskItems
{
    /// <summary>The metadata by which Inputs.targets tells what an item stands for.</summary>
    public const string InputKind = "InputKind";

    public static ITaskItem From(OutputFile file)
    {
        ITaskItem2 item = new TaskItem(Escape(file.Path));
        item.SetMetadataValueLiteral("Kind", file.Kind.ToString());
        item.SetMetadataValueLiteral("Role", file.Role ?? "");
        item.SetMetadataValueLiteral("Written", file.IsWritten ? "true" : "false");

        // Without this, a C# project that references ours would take these files for assemblies.
        item.SetMetadataValueLiteral("ResolveableAssembly", "false");
        return item;
    }

    /// <summary>An item's metadata, but for the SDK's private ones.</summary>
    public static Dictionary<string, string> MetadataOf(ITaskItem item)
    {
        var metadata = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in item.CloneCustomMetadata().Keys)
        {
            if (name != InputKind && !name.StartsWith('_'))
            {
                metadata[name] = item.GetMetadata(name);
            }
        }

        return metadata;
    }

    // An item takes its name in escaped form, and the assemblies that tasks compile against offer no conversion.
    private static string Escape(string path)
    {
        // The percent sign comes first, since the other replacements bring it in.
        foreach (var special in "%*?@$();'")
        {
            path = path.Contains(special)
                ? path.Replace(special.ToString(), $"%{Convert.ToHexString([(byte)special])}", StringComparison.Ordinal)
                : path;
        }

        return path;
    }
}
