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

            places.AddRange(NamedElsewhere(name, mapping).Select(secret => new SecretPlace(secret, IsCertain: false)));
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

    /// <summary>The values of a mapping that are secret though their own keys do not say so.</summary>
    private static IEnumerable<YamlScalar> NamedElsewhere(string name, YamlMapping mapping)
    {
        if (
            mapping["value"] is { } value
            && (mapping["name"] ?? mapping["key"] ?? mapping["option"])?.AsText is { } setting
            && IsSecretName(setting)
        )
        {
            return value is YamlScalar text ? [text] : [];
        }

        if (!IsSecretName(name) || ObjectWithSettings().IsMatch(name))
        {
            return [];
        }

        // The keys say whose secret each value is. Under 'passwords', even 'user' is somebody.
        var areOwners = name.EndsWith("passwords", StringComparison.OrdinalIgnoreCase);
        return mapping.Entries.Where(entry => areOwners || !DescribingKey().IsMatch(entry.Name)).SelectMany(entry => Leaves(entry.Value));
    }

    private static IEnumerable<YamlScalar> Leaves(YamlNode value) =>
        value switch
        {
            YamlMapping mapping => mapping
                .Entries.Where(entry => !DescribingKey().IsMatch(entry.Name))
                .SelectMany(entry => Leaves(entry.Value)),
            YamlSequence list => list.Items.SelectMany(Leaves),
            _ => [(YamlScalar)value],
        };

    private static bool HasSecretForm(string text) =>
        text.Contains("PRIVATE KEY-----", StringComparison.Ordinal)
        || (text.Contains('@') && UrlWithPassword().IsMatch(text))
        || (text.Contains('=') && Assignment().Matches(text).Any(AssignsSecret));

    private static bool AssignsSecret(Match assignment) =>
        IsSecretName(assignment.Groups["name"].Value) && CouldBeSecret(YamlScalar.Of(assignment.Groups["value"].Value));

    // Matched from the right, so that most names are refused at their last letters.
    [GeneratedRegex(
        """
            ( passw(or)?ds? | passphrases? | secrets? | tokens? | (api|secret|private|access|license)keys?
            | (^|[_.-]) (pass|pwd?|psk|credentials?)
            | (^|[_.-]) (api|secret|private|access|licen[sc]e|encryption|encrypt|signing|master|auth|shared|preshared|activation) [_.-] keys?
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

    // A parameter of the user modules, directives of web servers, and counts.
    [GeneratedRegex("(update_password|(proxy|cgi|uwsgi|grpc)_pass|([sS]erver|max|min|num)_?[tT]okens)$", RegexOptions.ExplicitCapture)]
    private static partial Regex HarmlessName();

    // A mapping under one of these more often says how to make or find the secret than holds it.
    [GeneratedRegex(
        "(secret|token|credential|private_?key)$",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ObjectWithSettings();

    [GeneratedRegex("^(name|namespace|user|username|type|state|mode|owner|group)$", RegexOptions.ExplicitCapture)]
    private static partial Regex DescribingKey();

    // As in a connection string, a query, a command line or an environment. A value that is filled in later does not match.
    // The pattern starts at the sign, which is far quicker to find than the name.
    [GeneratedRegex("""=(?<=(?<name>[\w.-]+)=)["']?(?<value>[^\s{$%<&;"'][^\s&;"'=]{3,})""")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^((~|\.{0,2})/[a-z0-9_.@/-]+|[\w./-]+\.(key|pem|crt|p12|jks|json|txt)|(%s\W*)+)$", RegexOptions.ExplicitCapture)]
    private static partial Regex PathOrFormat();

    [GeneratedRegex(@"://[^\s/:@]*:[^\s/@{}]+@")]
    private static partial Regex UrlWithPassword();
}
