using System.Globalization;
using BemGen.Inputs;
using BemGen.Levels;

namespace BemGen.Projects;

/// <summary>Reads files without throwing. A file that is missing, locked or too large gives null.</summary>
internal static class Disk
{
    public static bool IsFault(Exception e) =>
        e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>Null where it cannot be read, or is longer than <paramref name="maxBytes"/>.</summary>
    public static DecodedText? Read(string path, long maxBytes = Limits.FileLength) =>
        Bytes(path, maxBytes) is { } bytes ? DecodedText.Guess(bytes) : null;

    /// <summary>As the compiler decodes it, which knows UTF-16 by its mark alone.</summary>
    public static string? ReadSource(string path) =>
        Bytes(path, 4L * Limits.FileLength) is { } bytes ? DecodedText.Decode(bytes).Text : null;

    public static byte[]? Bytes(string path, long maxBytes)
    {
        try
        {
            // Pipes and devices have a length of 0 too, and reading one would block.
            var file = new FileInfo(path);
            if (!file.Exists || file.Length > maxBytes)
            {
                return null;
            }

            return file.Length == 0 ? [] : File.ReadAllBytes(path);
        }
        catch (Exception e) when (IsFault(e))
        {
            return null;
        }
    }

    /// <summary>Changes when a file is written, and is empty where there is none.</summary>
    public static string Stamp(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return file.Exists
                ? string.Format(CultureInfo.InvariantCulture, "{0} {1}", file.Length, file.LastWriteTimeUtc.Ticks)
                : "";
        }
        catch (Exception e) when (IsFault(e))
        {
            return "";
        }
    }

    /// <summary>A file's path with no link among its folders.</summary>
    public static string Real(string path)
    {
        try
        {
            return $"{ProjectPath.Normalize(RealPath.OfFolder(new DirectoryInfo(ProjectPath.Folder(path)), null))}/{ProjectPath.FileName(path)}";
        }
        catch (Exception e) when (IsFault(e))
        {
            return path;
        }
    }

    public static string RealFolder(string folder) => ProjectPath.Folder(Real(folder + "/."));

    /// <summary>The file that a path leads to, through every link.</summary>
    public static string LinkTarget(string path)
    {
        // .NET Framework has no such method, and only the tool, which runs on .NET, needs it.
        try
        {
            var isLink = File.Exists(path) && RealPath.IsLink(new FileInfo(path));
            var resolve = isLink ? typeof(FileSystemInfo).GetMethod("ResolveLinkTarget") : null;
            var target = resolve?.Invoke(new FileInfo(Real(path)), [true]) as FileSystemInfo;
            return ProjectPath.Normalize(target?.FullName ?? path);
        }
        catch (System.Reflection.TargetInvocationException)
        {
            return path;
        }
    }

    public static FileSystemInfo[] Entries(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (Exception e) when (IsFault(e))
        {
            return [];
        }
    }
}
