using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Host.Mef;

namespace BemGen.Tests.Support;

/// <summary>A built project as an editor holds it.</summary>
internal static class Editor
{
    private static readonly MefHostServices Services = MefHostServices.Create(MefHostServices.DefaultAssemblies);

    /// <summary>Gives the first of the project's C# files.</summary>
    public static Document Open(Built built)
    {
        var project = new AdhocWorkspace(Services)
            .AddProject("Shop", LanguageNames.CSharp)
            .WithParseOptions(Built.Language)
            .WithCompilationOptions(Built.Options)
            .WithMetadataReferences(Built.Framework);
        foreach (var tree in built.Output.SyntaxTrees)
        {
            project = project
                .AddDocument(Path.GetFileName(tree.FilePath), tree.GetText(), filePath: tree.FilePath)
                .Project;
        }

        return project.Documents.First();
    }
}
