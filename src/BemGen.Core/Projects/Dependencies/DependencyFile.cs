using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Projects;

/// <summary>Reads one deps.json or deps.js, in either of its shapes. It runs no code.</summary>
internal sealed class DependencyFile
{
    private static readonly Dictionary<string, DependencyKind> Kinds = new()
    {
        ["mustDeps"] = DependencyKind.Must,
        ["shouldDeps"] = DependencyKind.Should,
        ["noDeps"] = DependencyKind.No,
    };

    private readonly LevelIndex _levels;
    private readonly DependencyEntities _entities;
    private readonly bool _isScript;

    public DependencyFile(string text, bool isScript, NameParts owner, LevelIndex levels)
    {
        (_levels, _isScript) = (levels, isScript);
        _entities = new DependencyEntities(levels, Kinds.Keys, Faults);
        try
        {
            LiteralReader.Read(text, isScript)?.AsList.ForEach(declaration => ReadDeclaration(declaration, owner));
        }
        catch (LiteralException e)
        {
            var cause = isScript ? "This is no plain object or array, and BemGen runs no code" : "This is not JSON";
            Faults.Add(new DependencyFault(e.Position, $"{cause}: {e.Message}"));
        }
    }

    public List<Dependency> Dependencies { get; } = [];

    public List<DependencyFault> Faults { get; } = [];

    /// <summary>Each entity that it names, with the words that do.</summary>
    public List<(NameParts Entity, EntityWords Words)> Named => _entities.Named;

    public static bool IsTech(string tech) =>
        IsScriptTech(tech) || tech.Equals("deps.json", StringComparison.OrdinalIgnoreCase);

    public static bool IsScriptTech(string tech) => tech.Equals("deps.js", StringComparison.OrdinalIgnoreCase);

    private static bool IsIncluded(Literal value) => value["include"] is not { Kind: LiteralKind.False };

    private void ReadDeclaration(Literal declaration, NameParts owner)
    {
        if (declaration.Kind != LiteralKind.Object)
        {
            _entities.Malformed(declaration, "an object such as { \"shouldDeps\": [\"button\"] }");
            return;
        }

        // What a test or a template needs is in no bundle, whatever tech it needs that in.
        var tech = declaration["tech"]?.Text;
        if (tech is not (null or "css" or "js"))
        {
            return;
        }

        var namesSubject =
            (_isScript || !IsIncluded(declaration))
            && declaration.Children.Exists(field => DependencyEntities.NamesEntity(field.Name));
        foreach (var subject in namesSubject ? _entities.Leaves(declaration, owner) : [owner])
        {
            ReadLists(declaration, subject, tech);
        }

        foreach (var property in declaration.Children.Where(property => !_entities.IsField(property.Name)))
        {
            ReadLevel(property, owner, tech);
        }
    }

    private void ReadLists(Literal declaration, NameParts subject, string? tech)
    {
        foreach (var list in declaration.Children)
        {
            if (Kinds.TryGetValue(list.Name ?? "", out var kind))
            {
                list.AsList.ForEach(item => ReadItem(item, subject, kind, item["tech"]?.Text ?? tech));
            }
        }
    }

    private void ReadItem(Literal item, NameParts subject, DependencyKind kind, string? tech)
    {
        if (!_entities.IsEntity(item))
        {
            return;
        }

        // Removing the dependency on a modifier keeps the one on its block.
        var entities =
            kind == DependencyKind.No || !IsIncluded(item)
                ? _entities.Leaves(item, subject)
                : _entities.All(item, subject);
        var hasOwnLists = item.Children.Exists(field => Kinds.ContainsKey(field.Name ?? ""));
        foreach (var entity in entities.Where(_ => IsIncluded(item) || !hasOwnLists))
        {
            Dependencies.Add(
                new Dependency(subject, entity, kind, item.Span.Start) { Tech = tech, IsIncluded = IsIncluded(item) }
            );
        }

        // Real files nest lists one level deep. Deeper ones are read for the first subject only, since they could
        // multiply without limit.
        var isInnermost = item
            .Children.SelectMany(list => list.AsList)
            .All(inner => !inner.Children.Exists(field => Kinds.ContainsKey(field.Name ?? "")));
        var subjects = hasOwnLists ? _entities.Leaves(item, subject) : [];
        foreach (var inner in subjects.Take(isInnermost ? int.MaxValue : 1))
        {
            ReadLists(item, inner, tech);
        }
    }

    private void ReadLevel(Literal list, NameParts owner, string? tech)
    {
        var name = list.Name ?? "";
        if (_levels.FindLevel(name) is not { } level)
        {
            List<string> known = [.. _levels.Levels.Select(each => ProjectPath.FileName(each.Folder)), .. Kinds.Keys];
            var advice = Spelling.Suggest(name, known, $"Use one of: {string.Join(", ", known)}.");
            Faults.Add(
                new DependencyFault(
                    list.NameSpan.Start,
                    $"'{name}' is no level of this project. {advice}",
                    IsUnknownLevel: true
                )
            );
            return;
        }

        var previous = owner;
        foreach (var item in list.AsList)
        {
            if (item is not { Kind: LiteralKind.String, Text: [_, ..] text })
            {
                _entities.Malformed(item, "a name such as \"button\", \"__icon\" or \"_size_big\"");
                continue;
            }

            previous = _levels.Find(text) ?? BestReading(previous, text, level.Grammar);
            Named.Add((previous, new EntityWords { Name = item.Span }));
            Dependencies.Add(new Dependency(owner, previous, DependencyKind.Should, item.Span.Start) { Tech = tech });
        }
    }

    // gobem writes underscores here, whatever the classes have.
    private NameParts BestReading(NameParts previous, string name, NameGrammar grammar)
    {
        NameParts[] readings = [Follow(previous, name, grammar), Follow(previous, name, NameGrammar.Origin)];
        return readings
            .OrderBy(entity => !_levels.Contains(entity))
            .ThenBy(entity => !_levels.Contains(new NameParts(entity.Block)))
            .First();
    }

    private static NameParts Follow(NameParts previous, string name, NameGrammar grammar)
    {
        // The name is parsed after a dummy block, so that the grammar can tell _ from __.
        var relative = grammar.Split("x" + name);
        return relative.Block != "x"
            ? grammar.Split(name)
            : relative with
            {
                Block = previous.Block,
                Element = relative.Element ?? previous.Element,
            };
    }
}
