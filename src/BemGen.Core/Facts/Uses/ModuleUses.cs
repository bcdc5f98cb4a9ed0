using BemGen.Inputs;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>A script takes the classes of a CSS Module as properties: <c>styles.tileFoot</c> for <c>.tile-foot</c>.</summary>
internal sealed class ModuleUses(ProjectStyles styles, IProjectHost host)
{
    private readonly Dictionary<ProjectSheet, List<Document>> _importers = [];

    public static bool IsModule(ProjectSheet sheet) => ProjectPath.FileName(sheet.File.FullPath).Contains(".module.");

    public IEnumerable<ClassUse> Of(string name) =>
        from sheet in styles.RulesOf(name).Select(rule => rule.Sheet).Where(IsModule)
        from script in ImportersOf(sheet)
        from word in script.Text.Runs(Scanning.IsIdentifierChar)
        where script.Text.At(word.Start - 1) == '.' && Spelling.Letters(word.In(script.Text)) == Spelling.Letters(name)
        select new ClassUse(UseKind.Module, script.Path, word);

    private List<Document> ImportersOf(ProjectSheet module)
    {
        var name = ProjectPath.FileName(module.File.FullPath);
        lock (_importers)
        {
            return _importers.GetOrAdd(module, _ =>
                [.. host.Documents.Where(document => document.Text.Contains(name))]
            );
        }
    }
}
