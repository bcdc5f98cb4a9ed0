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

    public static FactSet FromSheet(Sheet sheet) => OfSheets.GetValue(sheet, Gather);

    public static FactSet OfLevels(InputManifest manifest) => OfManifests.GetValue(manifest, Gather);

    private static FactSet Gather(Sheet sheet)
    {
        if (sheet.File.Kind == InputKind.Loaded)
        {
            return new FactSet(default, default);
        }

        var lines = sheet.File.KeepsOccurrences ? new LineMap(sheet.Text) : null;
        var classes = sheet.Classes.Select(found =>
            ClassFact.Create(sheet.File, found.Name) with
            {
                Doc = DocOf(found.Doc),
                DocRank = found.DocRank,
                ChosenName = found.ChosenName,
                Line = lines?.LineColumnAt(found.RuleSpan.Start).Line,
            }
        );
        var states = sheet.States.Select(link =>
            ClassFact.Create(sheet.File, link.Host) with
            {
                State = link.State,
                Doc = DocOf(link.Doc),
                DocRank = link.Doc is null ? int.MaxValue : 0,
            }
        );
        var enums = sheet.Enums.Select(comment => new EnumFact(
            sheet.File.Settings.Catalog,
            comment.Key,
            comment.Patterns.ToEquatable()
        ));
        return new FactSet(classes.Concat(states).ToEquatable(), enums.ToEquatable());
    }

    private static FactSet Gather(InputManifest manifest)
    {
        List<ClassFact> facts = [];
        foreach (var file in manifest.Files)
        {
            if (file.Entity is { } entity)
            {
                facts.Add(ClassFact.Create(file, entity) with { IsFileName = true });
            }
        }

        return new FactSet(facts.ToEquatable(), default);
    }

    private static ClassDoc? DocOf(RuleDoc? rule) => rule is null ? null : ClassDoc.Of(rule);
}
