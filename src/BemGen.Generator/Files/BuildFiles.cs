using System.Runtime.CompilerServices;
using BemGen.Checks;
using BemGen.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Files;

/// <summary>
/// Reads the files that the build writes for the compiler, once for the generator and the analyzers, and once for many
/// builds.
/// </summary>
internal static class BuildFiles
{
    private const string DesignTimeMark = "BemGen.design-time.txt";

    private static readonly ConditionalWeakTable<SourceText, object> ByText = new();
    private static readonly TextCache<string, object> ByContent = new();

    /// <summary>Only an editor's build has this file.</summary>
    public static bool IsDesignTimeMark(AdditionalText file) => file.Path.EndsWithOrdinal(DesignTimeMark);

    public static InputManifest? Manifest(AdditionalText? file, bool isDesignTime, CancellationToken cancellation)
    {
        var manifests = Read(file, text => new Manifests(ManifestFormat.Read(text)), cancellation);
        return isDesignTime ? manifests?.ForEditor : manifests?.ForBuild;
    }

    public static FilePack Pack(AdditionalText? file, CancellationToken cancellation) =>
        Read(file, FilePack.Read, cancellation) ?? FilePack.Empty;

    public static Baseline BaselineOf(AdditionalText? file) =>
        Read(file, Baseline.Read, CancellationToken.None) ?? Baseline.Empty;

    private static T? Read<T>(AdditionalText? file, Func<string, T> parse, CancellationToken cancellation)
        where T : class
    {
        if (file?.GetText(cancellation) is not { } source)
        {
            return null;
        }

        return ByText.GetValue(source, _ =>
            {
                var text = source.ToString();
                return ByContent.Get(file.Path, text, () => parse(text));
            }) as T;
    }

    private sealed class Manifests(InputManifest? manifest)
    {
        private readonly Lazy<InputManifest?> _forEditor = new(() => manifest?.KeepingOccurrences());

        public InputManifest? ForBuild { get; } = manifest;

        public InputManifest? ForEditor => _forEditor.Value;
    }
}
