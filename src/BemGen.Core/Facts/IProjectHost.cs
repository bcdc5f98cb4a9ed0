using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// What must be known of a project besides its stylesheets. The compiler and the tool each implement it.
/// </summary>
internal interface IProjectHost
{
    /// <summary>Its markup, C# and scripts. Asked for only where one file cannot be judged alone.</summary>
    IReadOnlyList<Document> Documents { get; }

    IReadOnlyList<Library> Libraries { get; }

    /// <summary>The apps that reference the project. A build cannot know them.</summary>
    IReadOnlyList<ReferencingApp> Apps { get; }

    /// <summary>Whether it references BemGen, and so has generated members.</summary>
    bool HasPackage { get; }

    /// <summary>The <c>CssScope</c> that the project gives a component or page, if any.</summary>
    string? CssScopeOf(string path);

    /// <summary>Whether the compiler runs beside the checks, and warns of obsolete members itself.</summary>
    bool IsCompiling { get; }
}
