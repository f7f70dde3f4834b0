using System.Text.RegularExpressions;
using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs.Secrecy;

/// <summary>Recognises a secret that nobody marked, by its name or by its form.</summary>
internal static partial class SecretLooks
{
    // A shorter number is a count, such as the pass of an fstab line.
    private const int LeastDigits = 4;

    /// <summary>Whether a name ends in a word for a secret, as <c>db_password</c> does and <c>password_min_length</c> does not.</summary>
    public static bool IsSecretName(string name) => SecretName().IsMatch(name) && !HarmlessName().IsMatch(name);

    /// <summary>False for a switch or a word that serves as one, a small number, an empty text and the path of a file.</summary>
    public static bool CouldBeSecret(YamlScalar literal) =>
        literal.Kind switch
        {
            ScalarKind.String => !string.IsNullOrWhiteSpace(literal.Text)
                && AnsibleTypes.TruthOf(literal.Text.ToLowerInvariant()) is null
                && literal.Text is not ("disable" or "disabled" or "generate" or "auto" or "none")
                && !PathOrFormat().IsMatch(literal.Text),
            ScalarKind.Int or ScalarKind.Float => literal.Text.Length >= LeastDigits,
            _ => literal.Kind == ScalarKind.Binary,
        };

    /// <summary>Adds the places at any depth of a named value that look secret.</summary>
    public static void Find(string name, YamlNode value, List<SecretPlace> places)
    {
        if (value is YamlMapping mapping)
        {
            foreach (var entry in mapping.Entries)
            {
                Find(entry.Name, entry.Value, places);
            }

            // The keys are user names here.
            if (name.EndsWith("passwords", StringComparison.Ordinal))
            {
                places.AddRange(
                    mapping
                        .Entries.Where(entry => entry.Value is YamlScalar)
                        .Select(entry => new SecretPlace(entry.Value, IsCertain: false))
                );
            }
        }
        else if (value is YamlSequence sequence)
        {
            foreach (var item in sequence.Items)
            {
                Find(name, item, places);
            }
        }
        else if (Of(name, (YamlScalar)value) is { } place)
        {
            places.Add(place);
        }
    }

    /// <summary>The place of a scalar that looks secret; null if it does not.</summary>
    public static SecretPlace? Of(string name, YamlScalar value) =>
        value.Kind is ScalarKind.Null or ScalarKind.Bool ? null
        : HasSecretForm(value.Text) ? new SecretPlace(value, IsCertain: true)
        : IsSecretName(name) ? new SecretPlace(value, IsCertain: false)
        : null;

    private static bool HasSecretForm(string text) =>
        text.Contains("PRIVATE KEY-----", StringComparison.Ordinal) || (text.Contains('@') && UrlWithPassword().IsMatch(text));

    // Matched from the right, so that most names are refused at their last letters.
    [GeneratedRegex(
        """
            ( passw(or)?ds? | passphrase | secret | token | (api|secret|private|access|license)key
            | (^|[_.-]) (pass|pwd?|psk|credentials?)
            | (^|[_.-]) (api|secret|private|access|licen[sc]e|encryption|encrypt|signing|master|auth|shared|preshared|activation) [_.-] key
            )
            ([_.-] (hash|hashed|crypted|plain|plaintext|value|b64|base64))? [_.-]?[0-9]* $
            """,
        RegexOptions.RightToLeft
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.IgnoreCase
            | RegexOptions.ExplicitCapture
            | RegexOptions.CultureInvariant
    )]
    private static partial Regex SecretName();

    // A parameter of the user modules, and directives of nginx.
    [GeneratedRegex("(update_password|(proxy|cgi|uwsgi|grpc)_pass)$", RegexOptions.ExplicitCapture)]
    private static partial Regex HarmlessName();

    [GeneratedRegex(@"^((~|\.{0,2})/[a-z0-9_.@/-]+|[\w./-]+\.(key|pem|crt|p12|jks|json|txt)|(%s\W*)+)$", RegexOptions.ExplicitCapture)]
    private static partial Regex PathOrFormat();

    [GeneratedRegex(@"://[^\s/:@]*:[^\s/@{}]+@")]
    private static partial Regex UrlWithPassword();
}
