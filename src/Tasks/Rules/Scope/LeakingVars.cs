using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;

namespace AnsibleDoc.Rules.Scope;

/// <summary>
/// Before 2.15, the <c>vars:</c> of a <c>roles:</c> or <c>dependencies:</c> entry stay in the play, where they win over the defaults of
/// the role's other calls.
/// </summary>
internal static class LeakingVars
{
    /// <summary>Checks each play with the dependencies of its roles. Pairs within one file are left to the check of that file.</summary>
    public static void CheckThroughDependencies(
        IReadOnlyDictionary<string, IReadOnlyList<RoleUse>> dependencies,
        IEnumerable<RoleUse> playCalls,
        string root,
        Findings findings
    )
    {
        if (dependencies.Values.All(uses => uses.Count == 0))
        {
            return;
        }

        var plays = playCalls.GroupBy(use => use.Play).Select(play => play.ToList());

        // Whichever play uses a role runs all of its dependencies.
        foreach (var uses in plays.Concat(dependencies.Values.Where(uses => uses.Count > 1).Select(uses => uses.ToList())))
        {
            var visited = new HashSet<string>();
            for (var next = 0; next < uses.Count; next++)
            {
                uses.AddRange(visited.Add(uses[next].Role) ? dependencies.GetValueOrDefault(uses[next].Role, []) : []);
            }

            Check(uses, root, findings, (use, other) => use.Location.Path != other.Location.Path);
        }
    }

    /// <summary>Checks calls that run in one play. <paramref name="counts"/> picks the pairs to report.</summary>
    public static void Check(IReadOnlyList<RoleUse> uses, string root, Findings findings, Func<RoleUse, RoleUse, bool>? counts = null)
    {
        if (uses.All(use => use.Leaks.Count == 0) || !findings.Versions.IncludeAny(AnsibleVersions.Core214))
        {
            return;
        }

        var byRole = uses.ToLookup(use => use.Role);
        foreach (var use in uses)
        {
            foreach (var leak in use.Leaks)
            {
                if (
                    byRole[use.Role].FirstOrDefault(other => !other.Passed.Contains(leak.Text) && counts?.Invoke(use, other) != false) is
                    { } victim
                )
                {
                    findings.Add(
                        Codes.LeakingVars,
                        leak.Location,
                        $"On ansible-core 2.14 and earlier, '{leak.Text}' stays set for the whole play, "
                            + $"so the call of '{use.Role}' at {victim.Location.RelativeTo(root)} gets it too, in place of the default. "
                            + "Later versions keep it to this call. Pass it as an inline parameter, or give it in both calls.",
                        victim.Location
                    );
                }
            }
        }
    }
}
