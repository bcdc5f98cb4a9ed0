using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using BemGen.Tests;

namespace BemGen.Benchmarks.Builds;

/// <summary>Fetches a design system's stylesheet, which this repository does not hold.</summary>
internal static class NpmPackage
{
    public static string Read(string package, string file)
    {
        var folder = new TempFolder("npm");
        using var npm = Process.Start(new ProcessStartInfo(OperatingSystem.IsWindows() ? "npm.cmd" : "npm", ["pack", "--silent", package]) { WorkingDirectory = folder.Path, RedirectStandardOutput = true });
        var archive = npm?.StandardOutput.ReadToEnd().Trim() is [_, ..] name ? name : throw new InvalidOperationException($"npm could not fetch {package}.");
        using var tar = new GZipStream(File.OpenRead(folder[archive]), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(tar, folder.Path, overwriteFiles: true);
        return File.ReadAllText(folder[$"package/{file}"]);
    }
}
