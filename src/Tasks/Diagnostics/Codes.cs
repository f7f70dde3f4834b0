using System.Reflection;

namespace AnsibleDoc.Diagnostics;

/// <summary>The catalogue of diagnostics, one file for each thousand. docs/diagnostics.md explains every code.</summary>
internal static partial class Codes
{
    public static IReadOnlyList<DiagnosticCode> All() =>
        [
            .. typeof(Codes)
                .GetFields(BindingFlags.Public | BindingFlags.Static)
                .Select(field => field.GetValue(null))
                .OfType<DiagnosticCode>()
                .OrderBy(code => code.Id, StringComparer.Ordinal),
        ];
}
