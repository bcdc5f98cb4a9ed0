using System.Collections.Concurrent;
using BemGen.Facts;
using BemGen.Inputs;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>Which components another one may render or inherit from, by the names in its files.</summary>
internal sealed class ComponentGraph(IProjectHost host)
{
    private readonly ConcurrentDictionary<string, HashSet<string>> _reached = new();
    private readonly ConcurrentDictionary<string, List<string>> _named = new();

    // Card.razor, Card.razor.cs and Card.cs are all the component Card.
    private ILookup<string, Document> Files =>
        field ??= host
            .Documents.Where(document => document.Kind is DocumentKind.Component or DocumentKind.CSharp)
            .ToLookup(document => NameOf(document.Path));

    /// <summary>Whether a class that is handed to a component may end on an element of another file.</summary>
    public bool MayHandOn(Tag tag, string path) =>
        tag.Kind == TagKind.Component && _reached.GetOrAdd(tag.ShortName, Reach).Contains(NameOf(path));

    private static string NameOf(string path) => ProjectPath.FileName(path).Split('.')[0];

    private HashSet<string> Reach(string start) =>
        [.. Graphs.Reach([start], [], name => _named.GetOrAdd(name, NamedBy))];

    private List<string> NamedBy(string component) =>
        [
            .. Files[component]
                .SelectMany(file => file.Text.Runs(Scanning.IsIdentifierChar).Select(run => run.In(file.Text)))
                .Where(Files.Contains)
                .Distinct(),
        ];
}
