using System.Runtime.CompilerServices;
using BemGen.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Files;

/// <summary>Reads the manifest once for the generator and the analyzers.</summary>
internal static class ManifestReader
{
    private static readonly ConditionalWeakTable<SourceText, StrongBox<InputManifest?>> Known = new();

    public static InputManifest? Read(AdditionalText manifest, CancellationToken cancellation) =>
        manifest.GetText(cancellation) is { } text ? Known.GetValue(text, source => new(ManifestFormat.Read(source.ToString()))).Value : null;
}
