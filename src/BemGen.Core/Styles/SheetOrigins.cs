using BemGen.Inputs;

namespace BemGen.Styles;

/// <summary>Decides who wrote each stylesheet, from its settings, its path, its text and what imports it.</summary>
internal static class SheetOrigins
{
    public static void Mark(ProjectStyles styles)
    {
        foreach (var sheet in styles.Loaded.Concat(styles.Inputs))
        {
            sheet.Origin = Of(sheet, styles.Manifest.ProjectFolder);
        }

        foreach (var (part, entry) in CopiedSources.Find(styles))
        {
            part.Origin = new(Author.Vendor, $"it is a part of the library that {entry.File.DisplayPath} gathers");
        }
    }

    // Lint="false" alone does not make a file another's.
    private static FileOrigin Of(ProjectSheet sheet, string project)
    {
        var byPath = sheet.File.IsOfFrontEnd
            ? new FileOrigin(Author.Project, "it lies in a front end that builds into the project")
            : Authorship.Explain(ProjectPath.Relative(project, sheet.File.FullPath), sheet.File.Level > 0);
        return sheet switch
        {
            { File: { Lint: true, IsLintChosen: true } } => new(Author.Project, "the project turns Lint on for it"),
            _ when byPath.Author != Author.Project => byPath,
            { IsCompiledFromInput: true } => new(Author.Tool, "it is compiled from a source of the same name"),
            { Read.LooksGenerated: true } => new(Author.Tool, ToolOutput.CauseInStylesheet(sheet.Text) ?? ""),
            { File.HasSourceMap: true } => new(Author.Tool, "a source map lies beside it"),
            _ => byPath,
        };
    }
}
