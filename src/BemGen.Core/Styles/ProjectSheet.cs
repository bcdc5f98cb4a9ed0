using BemGen.Css;
using BemGen.Inputs;

namespace BemGen.Styles;

/// <summary>
/// All that was found in one stylesheet. A Sass or Less file is read alone, and again with each batch that loads it.
/// </summary>
internal sealed class ProjectSheet(ReadSheet read, IEnumerable<Sheet> evaluated)
{
    public ReadSheet Read => read;

    public InputFile File => read.File;

    public string Text => read.Sheet.Text;

    public bool IsIgnored => read.Sheet.IsIgnored;

    public bool IsSource => read.Source is not null;

    public FileOrigin Origin { get; set; } = new(Author.Project, "");

    /// <summary>Whether it is the project's own work, and <c>Lint</c> is on.</summary>
    public bool IsLinted => File.Lint && Origin.Author == Author.Project;

    /// <summary>
    /// For CSS: it is compiled from a source among the inputs. For a source: its CSS is an input too.
    /// </summary>
    public bool HasTwin { get; set; }

    /// <summary>For a scoped stylesheet, the path of its component or page.</summary>
    public string? Owner { get; set; }

    public IReadOnlyList<Sheet> Parts { get; } = [read.Sheet, .. evaluated];

    /// <summary>A class may come more than once.</summary>
    public IEnumerable<StyleClass> Classes => Parts.SelectMany(sheet => sheet.Classes);

    public IEnumerable<ClassOccurrence> Occurrences => Parts.SelectMany(sheet => sheet.Occurrences).Distinct();

    public IEnumerable<SheetProblem> Problems => Parts.SelectMany(sheet => sheet.Problems).Distinct();

    public IEnumerable<ClassPattern> Patterns => Parts.SelectMany(sheet => sheet.Patterns);

    public IReadOnlyList<StyleRule> Rules =>
        field ??= IsSource ? [.. Parts.SelectMany(sheet => sheet.Rules)] : PlainCssRules.Read(File, Text);

    /// <summary>Its selectors as the browser gets them. Empty unless it is scoped.</summary>
    public IReadOnlyList<ServedSelector> Served => field ??= Owner is null ? [] : ScopeRewriter.Read(this);

    /// <summary>Those of <see cref="Served"/> that the browser keeps, by each class that they name.</summary>
    public ILookup<string, ServedSelector> ServedByClass =>
        field ??= Served
            .Where(selector => !selector.IsDropped)
            .ToLookupByEach(selector => SelectorReader.ClassesOf(selector.Text).Distinct());

    /// <summary>For CSS: the input that it is compiled from.</summary>
    public ProjectSheet? CompiledFrom { get; set; }

    /// <summary>Whether it is CSS that one of the project's Sass or Less files compiles to.</summary>
    public bool IsCompiledFromInput => HasTwin && !IsSource;

    public IEnumerable<EnumComment> Enums => read.Sheet.Enums;

    public bool IsPartlyUnread => Problems.Any(problem => problem.Kind == ProblemKind.Unreadable);

    /// <summary>Where one of its classes stands, in all selectors that the browser keeps.</summary>
    public ScopePlaces PlacesOf(StyleClass found) =>
        ServedByClass[found.Name].Aggregate(ScopePlaces.None, (places, selector) => places | selector.PlacesOf(found));

    /// <summary>Whether its rules need a class only on elements of their own component.</summary>
    public bool IsScopedToOwner(StyleClass found) => Owner is not null && (PlacesOf(found) & ~ScopePlaces.Scoped) == 0;

    /// <summary>The first occurrence of each class outside ignored rules.</summary>
    public IEnumerable<ClassOccurrence> Reportable() =>
        Classes
            .Where(found => found.LintSpan is not null)
            .Select(found => new ClassOccurrence(found.Name, found.LintSpan.GetValueOrDefault()))
            .OrderBy(found => found.Span.Start)
            .DistinctByKey(found => found.Name);
}
