namespace AnsibleDoc.Text;

/// <summary>Bounds on input, far above what real collections need, so that no file can exhaust the stack or the memory.</summary>
internal static class Limits
{
    public const int FileBytes = 16 * 1024 * 1024;
    public const int YamlDepth = 128;
    public const int AliasedNodes = 1_000_000;
    public const int ExpressionDepth = 500;
    public const int JinjaBlockDepth = 100;
    public const int FolderDepth = 32;
    public const int LinkedFolders = 50_000;
    public const int TemplateSteps = 5_000_000;
    public const int SchemaParts = 20_000;
}
