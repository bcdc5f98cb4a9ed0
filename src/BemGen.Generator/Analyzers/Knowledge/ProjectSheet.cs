using BemGen.Css;
using BemGen.Inputs;
using BemGen.Styles;
using Microsoft.CodeAnalysis;

namespace BemGen.Analyzers.Knowledge;

/// <summary>All that was found in one stylesheet. A Sass or Less file is read alone, and again with each batch that loads it.</summary>
internal sealed class ProjectSheet(AdditionalText text, ReadSheet read, IEnumerable<Sheet> evaluated)
{
    public AdditionalText Text => text;

    public InputFile File => read.File;

    public bool IsIgnored => read.Sheet.IsIgnored;

    public bool IsSource => read.Source is not null;

    /// <summary>For a scoped stylesheet, the path of its component or page.</summary>
    public string? Owner { get; } = ProjectPath.WithoutExtension(read.File.FullPath) is var owner && Markup.MarkupFile.IsMarkup(owner) ? owner : null;

    /// <summary>A class may come more than once.</summary>
    public IEnumerable<StyleClass> Classes => Sheets.SelectMany(sheet => sheet.Classes);

    public IEnumerable<SheetProblem> Problems => Sheets.SelectMany(sheet => sheet.Problems).Distinct();

    public IEnumerable<EnumComment> Enums => read.Sheet.Enums;

    private IEnumerable<Sheet> Sheets => evaluated.Prepend(read.Sheet);
}
