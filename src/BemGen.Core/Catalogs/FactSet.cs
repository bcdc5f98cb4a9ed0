using System.Runtime.CompilerServices;
using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Catalogs;

/// <summary>All that one stylesheet, or the file names of all levels, give the catalogs.</summary>
internal sealed record FactSet(EquatableArray<ClassFact> Classes, EquatableArray<EnumFact> Enums)
{
    // The generator and the analyzers get the same objects, and so share what is built from them.
    private static readonly ConditionalWeakTable<Sheet, FactSet> OfSheets = new();
    private static readonly ConditionalWeakTable<InputManifest, FactSet> OfManifests = new();

    public static FactSet Of(Sheet sheet) => OfSheets.GetValue(sheet, Gather);

    public static FactSet OfLevels(InputManifest manifest) => OfManifests.GetValue(manifest, Gather);

    private static FactSet Gather(Sheet sheet) => new(
        sheet.Classes.Select(found => ClassFact.Of(sheet.File, found.Name) with { Doc = DocOf(found.Doc), DocRank = found.DocRank })
            .Concat(sheet.States.Select(link => ClassFact.Of(sheet.File, link.Host) with { State = link.State, Doc = DocOf(link.Doc), DocRank = link.Doc is null ? int.MaxValue : 0 }))
            .ToEquatable(),
        sheet.Enums.Select(comment => new EnumFact(sheet.File.Settings.Catalog, comment.Key, comment.Patterns.ToEquatable())).ToEquatable());

    private static FactSet Gather(InputManifest manifest) => new(
        manifest.Files.SelectMany(file => file.Entity is { } entity ? [ClassFact.Of(file, entity) with { IsFileName = true }] : Array.Empty<ClassFact>()).ToEquatable(),
        default);

    private static ClassDoc? DocOf(RuleDoc? rule) => rule?.ReadComment() is var (comment, deprecation) ? new ClassDoc(comment, deprecation, rule.Declarations) : null;
}
