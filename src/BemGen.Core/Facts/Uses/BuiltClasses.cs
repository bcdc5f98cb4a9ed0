using BemGen.Code;
using BemGen.Markup;

namespace BemGen.Facts;

/// <summary>Finds the classes that a file makes with a <c>BemBuilder</c>, which another file may declare.</summary>
internal static class BuiltClasses
{
    public static IEnumerable<BuiltClass> In(Document document, IProjectHost host) =>
        BuilderCalls.FindClasses(document.Code, type =>
            host.Documents.Select(other => other.Code).Where(code => code.Text.Contains("class " + type))
        );
}
