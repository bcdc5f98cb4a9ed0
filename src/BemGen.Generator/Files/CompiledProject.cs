using System.Runtime.CompilerServices;
using BemGen.Checks;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Files;

/// <summary>A project as the compiler holds it, in the terms of the checks.</summary>
internal sealed class CompiledProject : IProjectHost
{
    private static readonly ConditionalWeakTable<SourceText, StrongBox<Document?>> OfTexts = new();
    private static readonly ConditionalWeakTable<PackedFile, Document> OfPackedFiles = new();
    private static readonly ConditionalWeakTable<INamedTypeSymbol, Library> OfLibraries = new();

    private readonly Compilation _compilation;
    private readonly AnalyzerOptions _options;
    private readonly Lazy<List<Document>> _documents;
    private readonly Lazy<ILookup<string, AdditionalText>> _files;

    private CompiledProject(Compilation compilation, AnalyzerOptions options, ProjectStyles styles)
    {
        (_compilation, _options) = (compilation, options);
        HasPackage = styles.Manifest.HasBuilders;
        _documents = new(AllDocuments);
        _files = new(() =>
            options.AdditionalFiles.ToLookup(file => ProjectPath.Normalize(file.Path), StringComparer.OrdinalIgnoreCase)
        );
        Libraries = [.. ReferencedLibraries(compilation)];
        var baseline = options.AdditionalFiles.FirstOrDefault(file => file.Path.EndsWithIgnoreCase(Baseline.FileName));
        Checks = new ProjectChecks(new ProjectFacts(styles, this), BuildFiles.BaselineOf(baseline));
    }

    public ProjectChecks Checks { get; }

    public IReadOnlyList<Document> Documents => _documents.Value;

    public IReadOnlyList<Library> Libraries { get; }

    public IReadOnlyList<ReferencingApp> Apps => [];

    public bool HasPackage { get; }

    public bool IsCompiling => true;

    /// <summary>Null in a project that only references one with BemGen.</summary>
    public static CompiledProject? TryCreate(
        Compilation compilation,
        AnalyzerOptions options,
        CancellationToken cancellation
    )
    {
        var files = options.AdditionalFiles;
        if (
            BuildFiles.Manifest(
                files.FirstOrDefault(file => InputManifest.IsManifest(file.Path)),
                files.Any(BuildFiles.IsDesignTimeMark),
                cancellation
            )
            is not { } manifest
        )
        {
            return null;
        }

        var inputs = files
            .Where(file => Dialects.FromPath(file.Path) is not null)
            .Select(file => SheetFiles.Read(file, manifest.FindStylesheet(file.Path), cancellation));
        var pack = BuildFiles.Pack(
            files.FirstOrDefault(file => file.Path.EndsWithOrdinal(FilePack.StylesName)),
            cancellation
        );
        return new CompiledProject(
            compilation,
            options,
            ProjectStyles.GetOrCreate(
                manifest,
                [.. inputs],
                LoadedStyles.GetOrRead(pack, manifest, cancellation),
                cancellation
            )
        );
    }

    /// <summary>The one of a Razor file, those of the pack of scripts, and none for any other file.</summary>
    public static IEnumerable<Document> DocumentsOf(AdditionalText file, CancellationToken cancellation)
    {
        if (file.Path.EndsWithOrdinal(FilePack.ScriptsName))
        {
            return BuildFiles
                .Pack(file, cancellation)
                .Files.Select(script =>
                    OfPackedFiles.GetValue(script, _ =>
                        Document.Read(script.Path, script.Text ?? "", script.IsOwn, cancellation)
                    )
                );
        }

        return DocumentKinds.FromPath(file.Path)?.IsRazor() == true && file.GetText(cancellation) is { } text
            ? [Read(file.Path, text, cancellation)]
            : [];
    }

    /// <summary>Null for what a generator wrote, Razor's among them: its code is read in the markup.</summary>
    public static Document? DocumentOf(SyntaxTree tree, CancellationToken cancellation) =>
        IsWorthReading(tree.FilePath) ? Read(tree.FilePath, tree.GetText(cancellation), cancellation) : null;

    public string? CssScopeOf(string path)
    {
        var options = _files.Value[path].Select(_options.AnalyzerConfigOptionsProvider.GetOptions).FirstOrDefault();
        return
            options is not null
            && options.TryGetValue("build_metadata.AdditionalFiles.CssScope", out var scope)
            && scope.Length > 0
            ? scope
            : null;
    }

    // The global usings may give a catalog an alias.
    private static bool IsWorthReading(string path) =>
        DocumentKinds.FromPath(path) == DocumentKind.CSharp
        && (!Document.IsGeneratedCode(path, "") || path.EndsWithOrdinal(Document.GlobalUsingsEnding));

    private static Document Read(string path, SourceText text, CancellationToken cancellation)
    {
        var known = OfTexts.GetValue(text, _ => new());
        path = ProjectPath.Normalize(path);
        lock (known)
        {
            return known.Value?.Path == path && known.Value is { } document
                ? document
                : known.Value = Document.Read(path, text.ToString(), isOwn: true, cancellation);
        }
    }

    private static IEnumerable<Library> ReferencedLibraries(Compilation compilation) =>
        compilation
            .SourceModule.ReferencedAssemblySymbols.Where(assembly =>
                assembly.Modules.Any(module =>
                    module.ReferencedAssemblies.Any(reference => reference.Name == nameof(BemGen))
                )
            )
            .Select(assembly => assembly.GetTypeByMetadataName(LibraryNotes.TypeName))
            .OfType<INamedTypeSymbol>()
            .Select(type =>
                OfLibraries.GetValue(type, noted => LibraryNotes.Read([.. noted.GetAttributes().SelectMany(NoteOf)]))
            );

    private static IEnumerable<LibraryNote> NoteOf(AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Value: string naming }, { Value: string classes }]
            ? [new LibraryNote(naming, classes)]
            : [];

    // This is not cancellable, because every later request shares the result. Each file is read quickly, and only once.
    private List<Document> AllDocuments() =>
        [
            .. _options.AdditionalFiles.SelectMany(file => DocumentsOf(file, CancellationToken.None)),
            .. _compilation.SyntaxTrees.Select(tree => DocumentOf(tree, CancellationToken.None)).OfType<Document>(),
        ];
}
