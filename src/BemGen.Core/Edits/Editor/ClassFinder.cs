using BemGen.Checks;
using BemGen.Code;
using BemGen.Css;
using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Markup;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>A class, and where a file names it.</summary>
internal readonly record struct ClassLocation(string Name, string Path, TextSpan Span);

/// <summary>
/// Finds the class at a position and its other occurrences, in literals, typed members and selectors.
/// </summary>
internal static class ClassFinder
{
    public static ClassLocation? At(OpenProject project, string path, int position, CancellationToken cancellation)
    {
        var places = project.FindDocument(path) is { } document
            ? In(document, project, cancellation)
            : project.Styles.Find(path)?.Occurrences ?? [];
        var touching = places
            .Where(place => place.Span.Touches(position))
            .OrderBy(place => !place.Span.Contains(position))
            .ThenBy(place => place.Span.Length);
        return touching
            .Select(place => (ClassLocation?)new ClassLocation(place.Name, path, place.Span))
            .FirstOrDefault();
    }

    public static IEnumerable<ClassLocation> Uses(OpenProject project, string name, CancellationToken cancellation) =>
        project.Documents.SelectMany(document =>
            In(document, project, cancellation)
                .Where(place => place.Name == name)
                .Select(place => new ClassLocation(name, document.Path, place.Span))
        );

    /// <summary>Every selector that has it, in the inputs and the loaded stylesheets.</summary>
    public static IEnumerable<ClassLocation> Selectors(OpenProject project, string name) =>
        Sheets(project)
            .SelectMany(sheet =>
                sheet
                    .Occurrences.Where(place => place.Name == name)
                    .Select(place => new ClassLocation(name, sheet.File.FullPath, place.Span))
            );

    /// <summary>
    /// The rule that describes it best in each stylesheet: the project's own first, and compiled copies only where
    /// there is no other.
    /// </summary>
    public static List<(ProjectSheet Sheet, StyleClass Class)> Rules(OpenProject project, string name)
    {
        var rules = project
            .Styles.RulesOf(name)
            .Concat(project.Styles.LoadedRulesOf(name))
            .OrderBy(rule => !rule.Sheet.IsLinted)
            .ThenBy(rule => rule.Class.DocRank)
            .DistinctByKey(rule => rule.Sheet)
            .ToList();
        var originals = rules.FindAll(rule =>
            !rule.Sheet.IsCompiledFromInput && !rule.Sheet.File.FullPath.EndsWithIgnoreCase(".min.css")
        );
        return originals.Count > 0 ? originals : rules;
    }

    private static IEnumerable<ProjectSheet> Sheets(OpenProject project) =>
        project.Styles.Inputs.Concat(project.Styles.Loaded);

    /// <summary>Each class that a document names, as a literal or as a member.</summary>
    public static IEnumerable<ClassOccurrence> In(
        Document document,
        OpenProject project,
        CancellationToken cancellation
    )
    {
        var known = project.Facts.Known;
        var certain = document
            .Values.Where(value => value.Evidence >= Evidence.Likely)
            .SelectMany(value => value.Words);
        var loose = document
            .LooseValues(mustJoin: true)
            .SelectMany(value => value.Words)
            .Where(word => known.Find(word.Text) is { IsBemShaped: true });
        var built = BuiltClasses
            .In(document, project)
            .Where(each => each.IsWhole)
            .Select(each => new ClassOccurrence(each.Class, each.Words[^1].Span));
        var typed = VisibleCatalogs
            .ChainsOf(project.Facts.CatalogsIn(document), cancellation)
            .SelectMany(each => each.Chain.Uses)
            .Select(use => new ClassOccurrence(use.Member.Class, use.Span));
        return certain
            .Concat(loose)
            .Where(word => word.IsWhole)
            .Select(word => new ClassOccurrence(word.Text, word.Span))
            .Concat(built)
            .Concat(typed)
            .Distinct();
    }
}
