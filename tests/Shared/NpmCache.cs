using System.Formats.Tar;
using System.IO.Compression;

namespace BemGen.Tests;

/// <summary>Unpacks packages from npm, which this repository does not hold, into a folder that later runs use again.</summary>
internal static class NpmCache
{
    private static readonly Lock Gate = new();

    public static string? Program => Programs.Find("npm.cmd", "npm");

    /// <summary>Gives the folder of a package such as <c>bootstrap@5.3.3</c>, without its dependencies.</summary>
    public static string Unpack(string package)
    {
        var folder = Path.Combine(Path.GetTempPath(), "bemgen-npm-cache", package.Replace('/', '+')).Replace('\\', '/');
        lock (Gate)
        {
            if (!File.Exists($"{folder}/unpacked"))
            {
                Directory.CreateDirectory(folder);
                _ = Dotnet.RunProgram(Program!, folder, "pack", "--ignore-scripts", "--silent", package).Clean;
                using var archive = new GZipStream(
                    File.OpenRead(Directory.GetFiles(folder, "*.tgz")[0]),
                    CompressionMode.Decompress
                );
                TarFile.ExtractToDirectory(archive, folder, overwriteFiles: true);
                File.WriteAllText($"{folder}/unpacked", "");
            }
        }

        return $"{folder}/package";
    }
}
