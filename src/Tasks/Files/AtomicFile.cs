namespace AnsibleDoc.Files;

/// <summary>The moments of one write at which a fault can strike.</summary>
internal enum WriteMoment
{
    BeforeCreating,
    Filling,
    Replacing,
    Done,
}

/// <summary>Replaces a file in one step, so that a reader or a crash finds it either old or new.</summary>
internal static class AtomicFile
{
    private const string Suffix = ".ansibledoc-tmp";

    // Under a second in all. An indexer or a virus scanner lets go of a file well within that.
    private const int MostRetries = 5;
    private const int FirstPauseMilliseconds = 20;

    /// <summary>Whether Windows refused because another program has the file open. For a rename it often says "access denied".</summary>
    public static bool IsHeldOpen(Exception error)
    {
        const int SharingViolation = unchecked((int)0x80070020);
        const int LockViolation = unchecked((int)0x80070021);
        return error is IOException { HResult: SharingViolation or LockViolation }
            || (OperatingSystem.IsWindows() && error is UnauthorizedAccessException);
    }

    public static bool IsTemporary(string name) => name.EndsWith(Suffix, StringComparison.Ordinal);

    /// <summary>
    /// Writes beside the file, then renames over it, keeping its mode. An exception from <paramref name="onMoment"/> stops the write.
    /// </summary>
    public static void Write(string realPath, ReadOnlySpan<byte> bytes, Action<WriteMoment>? onMoment = null)
    {
        onMoment?.Invoke(WriteMoment.BeforeCreating);
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(realPath)!).FullName;

        // Ansible skips hidden files, even in defaults/main/.
        var temporary = Path.Combine(folder, $".{Random.Shared.NextInt64():x}{Suffix}");
        try
        {
            // The handle stays open until the rename: that is how Sweep tells a live file from an abandoned one.
            using var handle = File.OpenHandle(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Read | FileShare.Delete);
            if (!OperatingSystem.IsWindows() && File.Exists(realPath))
            {
                File.SetUnixFileMode(handle, File.GetUnixFileMode(realPath));
            }

            onMoment?.Invoke(WriteMoment.Filling);
            RandomAccess.Write(handle, bytes, 0);
            Replace(temporary, realPath, onMoment);
        }
        catch
        {
            Sweep(temporary);
            throw;
        }

        onMoment?.Invoke(WriteMoment.Done);
    }

    /// <summary>Deletes a temporary file, unless a running build still holds it.</summary>
    public static void Sweep(string temporary)
    {
        try
        {
            File.OpenHandle(temporary, FileMode.Open, FileAccess.Read, FileShare.None, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (DiskAccess.IsFault(error))
        {
            // It is in use, gone already, or in a folder that cannot be changed.
        }
    }

    private static void Replace(string temporary, string realPath, Action<WriteMoment>? onMoment)
    {
        for (var retry = 0; ; retry++)
        {
            try
            {
                onMoment?.Invoke(WriteMoment.Replacing);
                File.Move(temporary, realPath, overwrite: true);
                return;
            }
            catch (Exception error) when (retry < MostRetries && IsHeldOpen(error))
            {
                Thread.Sleep(FirstPauseMilliseconds << retry);
            }
        }
    }
}
