using AnsibleDoc.Analysis;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Defaults;
using AnsibleDoc.Rules.Scope;

namespace AnsibleDoc.Rules;

/// <summary>What the checks across roles need of one role, small enough to cache.</summary>
/// <param name="Role">Its name.</param>
/// <param name="UnreadDefaults">The defaults that it does not read itself.</param>
/// <param name="NamesRead">The names that it reads, which may be another role's defaults.</param>
/// <param name="Facts">The facts that it sets, if that check is asked for.</param>
/// <param name="Dependencies">Its <c>dependencies:</c>.</param>
/// <param name="PlayCalls">The calls of it that plays make, tests aside.</param>
internal sealed record RoleFacts(
    string Role,
    IReadOnlyList<UnreadDefault> UnreadDefaults,
    IReadOnlyList<string> NamesRead,
    IReadOnlyList<Evidence> Facts,
    IReadOnlyList<RoleUse> Dependencies,
    IReadOnlyList<RoleUse> PlayCalls
)
{
    public static RoleFacts Of(AnalyzedRole role, IReadOnlyList<RoleCall> incomingCalls) =>
        new(
            role.Role.Name,
            UnusedDefaults.InRole(role),
            UnusedDefaults.NamesReadBy(role),
            SharedFacts.InRole(role),
            [.. role.Role.Dependencies.Select(call => RoleUse.Of(role.Role.Project, call))],
            [
                .. incomingCalls
                    .Where(call => call.Caller is { Play: not null, IsTest: false })
                    .Select(call => RoleUse.Of(role.Role.Project, call)),
            ]
        );

    public static RoleFacts Read(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.ReadList(ReadUnread),
            reader.ReadTexts(),
            reader.ReadList(ReadName),
            reader.ReadList(ReadUse),
            reader.ReadList(ReadUse)
        );

    public void Write(BinaryWriter writer)
    {
        writer.Write(Role);
        writer.WriteList(
            UnreadDefaults,
            unread =>
            {
                writer.Write(unread.Name);
                writer.Write(unread.Location);
                writer.Write(unread.MayBeMeant);
                writer.Write(unread.HasRolePrefix);
            }
        );
        writer.WriteTexts(NamesRead);
        Write(writer, Facts);
        writer.WriteList(Dependencies, use => Write(writer, use));
        writer.WriteList(PlayCalls, use => Write(writer, use));
    }

    private static UnreadDefault ReadUnread(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadLocation(), reader.ReadBoolean(), reader.ReadBoolean());

    private static Evidence ReadName(BinaryReader reader) => new(reader.ReadString(), reader.ReadLocation());

    private static RoleUse ReadUse(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadLocation(), reader.ReadLocation(), reader.ReadList(ReadName), reader.ReadTexts());

    private static void Write(BinaryWriter writer, IReadOnlyList<Evidence> names) =>
        writer.WriteList(
            names,
            name =>
            {
                writer.Write(name.Text);
                writer.Write(name.Location);
            }
        );

    private static void Write(BinaryWriter writer, RoleUse use)
    {
        writer.Write(use.Role);
        writer.Write(use.Location);
        writer.Write(use.Play);
        Write(writer, use.Leaks);
        writer.WriteTexts(use.Passed);
    }
}
