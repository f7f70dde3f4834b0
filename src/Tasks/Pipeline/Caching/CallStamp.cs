using AnsibleDoc.Projects;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Pipeline;

/// <summary>
/// A stamp of all that a called role can see of another role's calls, places included. An edit further down the caller's file leaves
/// it alone.
/// </summary>
internal static class CallStamp
{
    public static string Of(IEnumerable<RoleCall> calls) =>
        Stamp.Of(
            BinaryFormat.ToBytes(writer =>
            {
                // A node that aliases or blocks share is written once.
                var written = new Dictionary<YamlNode, int>();
                foreach (var call in calls)
                {
                    writer.Write((int)call.Kind);
                    writer.Write(call.Location);
                    foreach (var node in (YamlNode[])[call.Node, call.Options, call.Vars])
                    {
                        Write(writer, node, written);
                    }
                }
            })
        );

    private static void Write(BinaryWriter writer, YamlNode node, Dictionary<YamlNode, int> written)
    {
        if (!written.TryAdd(node, written.Count))
        {
            writer.Write(written[node]);
            return;
        }

        writer.Write(node.Location with { Path = "" });
        switch (node)
        {
            case YamlScalar scalar:
                writer.Write((int)scalar.Kind);
                writer.Write(scalar.IsUnsafe);
                writer.Write(scalar.Text);
                break;
            case YamlSequence sequence:
                writer.WriteList(sequence.Items, item => Write(writer, item, written));
                break;
            case YamlMapping mapping:
                writer.WriteList(mapping.Entries, entry =>
                {
                    Write(writer, entry.Key, written);
                    Write(writer, entry.Value, written);
                });
                break;
        }
    }
}
