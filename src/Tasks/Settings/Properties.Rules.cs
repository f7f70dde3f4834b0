namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public const string DefaultFindingsBaseline = "ansibledoc-baseline.yml";

    public static readonly Setting<IReadOnlyList<string>> NoWarn = Setting.List(
        "NoWarn",
        "",
        "Codes to silence. A role item's own list adds to the project's."
    );
    public static readonly Setting<IReadOnlyList<string>> WarningsAsErrors = Setting.List(
        "WarningsAsErrors",
        "",
        "Codes of warnings that fail the build."
    );
    public static readonly Setting<bool> TreatWarningsAsErrors = Setting.Flag(
        "TreatWarningsAsErrors",
        false,
        "Every warning fails the build."
    );

    public static readonly Setting<IReadOnlyList<string>> WarningsNotAsErrors = Setting.List(
        "WarningsNotAsErrors",
        "",
        "Codes that stay warnings under `TreatWarningsAsErrors`."
    );

    public static readonly Setting<IReadOnlyList<string>> EnableRules = Setting.List(
        "AnsibleEnableRules",
        "",
        "Codes of checks to switch on that are off by default.",
        "ANS5019",
        "ANS5020"
    );

    public static readonly Setting<string?> FindingsBaseline = Setting.Text(
        "AnsibleFindingsBaseline",
        $"The file of accepted findings, which `-t:Baseline` writes and builds then pass over. Unset, it is `{DefaultFindingsBaseline}` at the project's root."
    );

    public static readonly Setting<string?> SarifFile = Setting.Text("AnsibleSarifFile", "Write the findings to this file as SARIF 2.1.0.");
    public static readonly Setting<string?> SchemaDir = Setting.Text(
        "AnsibleSchemaDir",
        "Write a JSON Schema of each role's inputs here, as `<role>.schema.json`."
    );
}
