using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>
/// What a called role depends on in the roles that call it. Nearly every role may call one, so an edit that only moves a call must not
/// redo it.
/// </summary>
internal static class CallStamp
{
    /// <summary>A stamp of all that a called role can see of some calls, but for their lines and columns.</summary>
    public static string Of(IEnumerable<RoleCall> calls) =>
        Stamp.Of(
            BinaryFormat.ToBytes(writer =>
            {
                // A node that aliases or blocks share is written once.
                var written = new Dictionary<YamlNode, int>();
                foreach (var call in calls)
                {
                    writer.Write((int)call.Kind);
                    writer.Write(call.Location.Path);
                    foreach (var node in (YamlNode[])[call.Node, call.Options, call.Vars])
                    {
                        Write(writer, node, written);
                    }
                }
            })
        );

    /// <summary>The calling roles' files that some findings lie in or cite. In those, a call that moves does change a finding.</summary>
    public static IEnumerable<Observation> FilesCited(IEnumerable<RoleCall> calls, IEnumerable<Diagnostic> findings)
    {
        var cited = findings.SelectMany(found => found.Related.Prepend(found.Location)).Select(place => place.Path);
        return calls
            .Where(call => call.Caller.Role is not null)
            .Select(call => call.Location.Path)
            .Intersect(cited)
            .Select(Observation.OfContent);
    }

    private static void Write(BinaryWriter writer, YamlNode node, Dictionary<YamlNode, int> written)
    {
        if (!written.TryAdd(node, written.Count))
        {
            writer.Write(written[node]);
            return;
        }

        writer.Write(node.GetType().Name);
        switch (node)
        {
            case YamlScalar scalar:
                writer.Write((int)scalar.Kind);
                writer.Write((int)scalar.Form);
                writer.Write(scalar.IsUnsafe);
                writer.Write(scalar.Text);
                break;
            case YamlSequence sequence:
                writer.WriteList(sequence.Items, item => Write(writer, item, written));
                break;
            case YamlMapping mapping:
                writer.WriteList(
                    mapping.Entries,
                    entry =>
                    {
                        Write(writer, entry.Key, written);
                        Write(writer, entry.Value, written);
                    }
                );
                break;
        }
    }
}
