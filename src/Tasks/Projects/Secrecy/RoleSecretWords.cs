using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;

namespace AnsibleDoc.Projects.Secrecy;

/// <summary>The words that a diff of a role's files must not show.</summary>
internal static class RoleSecretWords
{
    /// <summary>Adds the secrets under a planned spec and under the one on disk, which may still hold what the build now takes out.</summary>
    public static void Add(this SecretWords words, Role role, ArgumentSpec planned)
    {
        foreach (var spec in new[] { planned, new ArgumentSpec(role.SpecDocument) })
        {
            var secrets = RoleSecrets.Of(role, spec);
            var roots = role.Defaults.Documents.Concat(role.Vars.Documents).Select(document => document.Root).ToList();
            roots.ForEach(secrets.AddFile);
            words.Add(secrets, [.. roots, spec.Document?.Root]);
            foreach (
                var literal in Fallbacks.Of(role, secrets.Guards).SelectMany(fallback => fallback.Literals).Where(SecretLooks.CouldBeSecret)
            )
            {
                words.Add(literal);
            }
        }
    }
}
