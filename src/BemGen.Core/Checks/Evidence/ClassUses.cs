using BemGen.Catalogs;
using BemGen.Code;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Checks;

/// <summary>
/// The classes that markup, code and scripts name or could build. It errs toward "used", since a rule may be deleted on
/// its word.
/// </summary>
internal sealed class ClassUses
{
    private readonly HashSet<string> _whole = [];
    private readonly HashSet<string> _patterns = [];
    private readonly HashSet<Entity> _reached = [];
    private readonly HashSet<string> _looseMembers = [];
    private readonly HashSet<string> _names = [];
    private readonly ProjectChecks _project;
    private bool _mayImportCatalog;

    public ClassUses(ProjectChecks project, CancellationToken cancellation)
    {
        _project = project;
        foreach (var document in project.Documents)
        {
            cancellation.ThrowIfCancellationRequested();
            _whole.UnionWith(TextUses.GetOrRead(document).Whole);
            _patterns.UnionWith(TextUses.GetOrRead(document).Patterns);
            AddTyped(document, project.Styles, cancellation);
            foreach (var built in project.BuiltClasses(document))
            {
                var pattern = built.Class.Replace(ClassWords.Unknown, '*') + (built.IsKey ? "*" : "");
                (pattern.Contains("*") ? _patterns : _whole).Add(pattern);
            }
        }

        AddLooseMembers(project.Styles.Members(cancellation));
    }

    public bool Contains(string name) =>
        _whole.Contains(name)
        || _patterns.Any(pattern => Wildcard.IsMatch(pattern, name))
        || (_project.Styles.Own.Find(name) is { } known && _project.Assembled.Sources(known).Any());

    private void AddTyped(Document document, ProjectStyles styles, CancellationToken cancellation)
    {
        HashSet<int> followed = [];
        foreach (var chain in TypedChains.In(document, styles, cancellation))
        {
            _whole.UnionWith(chain.Classes.Select(used => used.Name));
            _whole.UnionWith(
                chain
                    .Uses.Where(use => use.TakesAnyValue)
                    .Select(use => use.Member)
                    .OfType<Key>()
                    .SelectMany(key => key.Values, (_, value) => value.Class)
            );
            _reached.UnionWith(chain.Uses.Select(use => use.Member).OfType<Entity>().Reverse().Take(1));
            followed.UnionWith(chain.Uses.Select(use => use.Span.Start));
        }

        var tokens = document.Code;
        _mayImportCatalog |= styles.Catalogs.Any(catalog =>
            document.Text.Contains($"static {styles.Manifest.Namespace}.{catalog}")
        );
        for (var at = 0; at < tokens.Count; at++)
        {
            if (tokens.IsName(at) && !followed.Contains(tokens[at].Start))
            {
                (tokens.IsDot(at - 1) ? _looseMembers : _names).Add(tokens.TextOf(at));
            }
        }
    }

    // A builder can be stored and get its modifiers elsewhere. So wherever .Wide appears, it counts for each block or
    // element that the code uses.
    private void AddLooseMembers(CatalogMembers members)
    {
        var imported = _mayImportCatalog ? members.Blocks.Where(block => _names.Contains(block.Name)).ToList() : [];
        _whole.UnionWith(imported.Select(block => block.Class));
        var elements = _reached
            .Concat(imported)
            .SelectMany(block => block.Elements)
            .Where(element => _looseMembers.Contains(element.Name))
            .ToList();
        _whole.UnionWith(elements.Select(element => element.Class));
        foreach (var entity in _reached.Concat(imported).Concat(elements))
        {
            _whole.UnionWith(entity.Flags.Where(flag => _looseMembers.Contains(flag.Name)).Select(flag => flag.Class));
            _whole.UnionWith(
                entity
                    .Keys.Where(key => _looseMembers.Contains(key.Name))
                    .SelectMany(key => key.Values, (_, value) => value.Class)
            );
        }
    }
}
