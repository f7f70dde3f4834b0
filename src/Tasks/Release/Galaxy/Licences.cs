using System.Text.RegularExpressions;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Packing;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Galaxy;

/// <summary>
/// Galaxy takes a licence file, or SPDX identifiers that are not deprecated. That list keeps growing, so an identifier that is unknown here
/// is an error only where it cannot be on it.
/// </summary>
internal static partial class Licences
{
    private const int LongestIdentifier = 32;

    private static readonly string[] Gnu =
        "GPL-1.0 GPL-2.0 GPL-3.0 LGPL-2.0 LGPL-2.1 LGPL-3.0 AGPL-1.0 AGPL-3.0 GFDL-1.1 GFDL-1.2 GFDL-1.3".Split(' ');

    private static readonly string[] Known =
    [
        .. Gnu.SelectMany(licence => new[] { $"{licence}-only", $"{licence}-or-later" }),
        .. "Apache-1.0 Apache-1.1 Apache-2.0 MPL-1.0 MPL-1.1 MPL-2.0 MPL-2.0-no-copyleft-exception LGPLLR MIT MIT-0 ISC X11 Zlib".Split(
            ' '
        ),
        .. "0BSD BSD-1-Clause BSD-2-Clause BSD-2-Clause-Patent BSD-3-Clause BSD-3-Clause-Clear BSD-4-Clause BSL-1.0 BUSL-1.1".Split(' '),
        .. "CC0-1.0 CC-BY-3.0 CC-BY-4.0 CC-BY-SA-3.0 CC-BY-SA-4.0 CC-BY-NC-4.0 CC-BY-NC-SA-4.0 CC-BY-ND-4.0 Unlicense WTFPL".Split(' '),
        .. "AFL-3.0 Artistic-2.0 CDDL-1.0 CDDL-1.1 CECILL-2.1 CECILL-B CECILL-C ECL-2.0 Elastic-2.0 EPL-1.0 EPL-2.0 EUPL-1.1 EUPL-1.2".Split(
            ' '
        ),
        .. "MS-PL MS-RL MulanPSL-2.0 NCSA OFL-1.1 OSL-3.0 PostgreSQL PSF-2.0 Python-2.0 SSPL-1.0 UPL-1.0".Split(' '),
    ];

    public static IEnumerable<Diagnostic> Check(GalaxyFile galaxy)
    {
        var identifiers = galaxy.ListOf("license");
        var faults = identifiers.Select(CheckIdentifier).OfType<Diagnostic>();
        var fault = (identifiers.Count > 0, galaxy.TextOf("license_file").Length > 0) switch
        {
            (true, true) => Codes.RefusedMetadata.At(
                galaxy.LocationOf("license_file"),
                "Galaxy takes 'license' or 'license_file', never both. Remove one."
            ),
            (false, false) => Codes.RefusedMetadata.At(
                galaxy.LocationOf("license"),
                "Galaxy needs 'license' or 'license_file'. Give one a value."
            ),
            _ => null,
        };
        return fault is null ? faults : faults.Prepend(fault);
    }

    private static Diagnostic? CheckIdentifier(YamlNode node)
    {
        var text = node.AsText ?? "";
        if (Known.Contains(text))
        {
            return null;
        }

        if (text.TrimEnd('+') is var bare && Gnu.Contains(bare))
        {
            return Codes.RefusedMetadata.At(
                node.Location,
                $"SPDX has deprecated '{text}', so Galaxy refuses it. Write '{bare}-only' or '{bare}-or-later'."
            );
        }

        var respelled = Known.FirstOrDefault(known => Letters(known) == Letters(text));
        return respelled is not null || text.Length > LongestIdentifier || !Identifier().IsMatch(text) || NeverUnknown().IsMatch(text)
            ? Codes.RefusedMetadata.At(
                node.Location,
                $"'{text}' is not an SPDX identifier. "
                    + (
                        respelled is null
                            ? "Use one, such as 'GPL-3.0-or-later' or 'BSD-3-Clause', or use 'license_file'."
                            : $"Write '{respelled}'."
                    )
            )
            : Codes.MayBeRefused.At(
                node.Location,
                $"Galaxy takes only SPDX identifiers, and '{text}' is not a common one. Check it against SPDX's list.{Spelling.DidYouMean(text, Known)}"
            );
    }

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    [GeneratedRegex(@"\A[A-Za-z0-9][A-Za-z0-9.-]*\z")]
    private static partial Regex Identifier();

    /// <summary>The families that are known here in full, and words that name no one licence.</summary>
    [GeneratedRegex(@"\A([AL]?GPL|Apache|MPL|LicenseRef|(BSD-?\d?|proprietary|commercial|unlicensed)\z)", RegexOptions.IgnoreCase)]
    private static partial Regex NeverUnknown();
}
