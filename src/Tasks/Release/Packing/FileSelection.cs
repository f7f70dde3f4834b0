using AnsibleDoc.Diagnostics;

namespace AnsibleDoc.Release.Packing;

/// <summary>Which files of a collection go into its archive. Names are relative to the collection.</summary>
internal interface IFileSelection
{
    /// <summary>
    /// Whether folders are picked for themselves. If not, one is packed only for the files in it, and a linked one is read through.
    /// </summary>
    bool PicksFolders { get; }

    bool Enters(string folder);

    bool Keeps(string file);
}

internal static class FileSelection
{
    /// <summary>By <c>manifest</c> if the key is there at all, else by <c>build_ignore</c>.</summary>
    public static IFileSelection Of(GalaxyFile galaxy, ICollection<Diagnostic> diagnostics)
    {
        if (galaxy.Values.Find("manifest") is not { } manifest)
        {
            return new IgnorePatterns(galaxy, diagnostics);
        }

        if (galaxy.ListOf("build_ignore").Count > 0)
        {
            diagnostics.Add(
                Codes.NotPackable.At(manifest.Key.Location, "Ansible takes 'manifest' or 'build_ignore', never both. Remove one.")
            );
        }

        return new ManifestDirectives(galaxy, manifest.Value, diagnostics);
    }
}
