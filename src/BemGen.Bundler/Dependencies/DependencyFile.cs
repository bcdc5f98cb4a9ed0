using System.Text.Json;
using BemGen.Bundler.Bundles;
using BemGen.Catalogs;
using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Bundler.Dependencies;

internal enum DependencyKind
{
    Should,
    Must,

    /// <summary>Takes back what an earlier level said.</summary>
    No,
}

/// <summary>One thing that an entity needs. With a <paramref name="Tech"/> it holds only in bundles of that tech.</summary>
internal sealed record Dependency(NameParts Entity, DependencyKind Kind, string? Tech, Site Site);

/// <summary>Reads one deps.json, in either of its shapes.</summary>
internal sealed class DependencyFile(LevelFile file, NameParts owner, LevelIndex levels, Problems problems)
{
    private static readonly Dictionary<string, DependencyKind> Kinds =
        new() { ["mustDeps"] = DependencyKind.Must, ["shouldDeps"] = DependencyKind.Should, ["noDeps"] = DependencyKind.No };

    private static readonly string[] EntityFields = ["block", "elem", "elems", "mod", "val", "mods", "tech"];

    private readonly List<Dependency> _found = [];
    private DependencyKind _kind;
    private string? _tech;

    public List<Dependency> Read(string text)
    {
        try
        {
            JsonValue.Parse(text)?.AsList.ForEach(ReadDeclaration);
        }
        catch (JsonException e)
        {
            var cause = e.Message.Split([" LineNumber:"], StringSplitOptions.None)[0];
            problems.Error(Problems.MalformedDependencies, new Site(file.Path, (int)(e.LineNumber ?? 0) + 1), $"This is not JSON: {cause}");
        }

        return _found;
    }

    private void ReadDeclaration(JsonValue declaration)
    {
        if (declaration.Kind != JsonTokenType.StartObject)
        {
            Malformed(declaration, "an object such as { \"shouldDeps\": [\"button\"] }");
        }

        foreach (var property in declaration.Children)
        {
            if (property.Name is not { } name || name is "$schema" or "block" or "elem" or "mod" or "val" or "tech")
            {
                continue;
            }

            _tech = declaration["tech"]?.Text;
            if (Kinds.TryGetValue(name, out _kind))
            {
                property.AsList.ForEach(ReadEntities);
            }
            else if (levels.FindLevel(name) is { } level)
            {
                ReadRelativeNames(property, level.Grammar);
            }
            else
            {
                var known = levels.Levels.Select(level => ProjectPath.FileName(level.Folder)).Concat(Kinds.Keys).ToList();
                problems.Error(Problems.UnknownDependency, At(property), $"'{name}' is no level of this project. {Problems.Suggest(name, known, $"Use one of: {string.Join(", ", known)}.")}");
            }
        }
    }

    private void ReadRelativeNames(JsonValue list, NameGrammar grammar)
    {
        var previous = owner;
        foreach (var item in list.AsList)
        {
            if (item is not { Kind: JsonTokenType.String, Text: [_, ..] name })
            {
                Malformed(item, "a name such as \"button\", \"__icon\" or \"_size_big\"");
                continue;
            }

            // gobem writes underscores here, whatever the classes have.
            List<NameParts> readings = [.. new[] { grammar, NameGrammar.Origin }.Select(naming => Follow(previous, name, naming))];
            previous = levels.Find(name) ?? readings.Where(levels.Contains).Concat(readings.OrderBy(entity => !levels.Contains(new NameParts(entity.Block)))).First();
            Add(previous, item);
        }
    }

    private static NameParts Follow(NameParts previous, string name, NameGrammar grammar)
    {
        // Read after a stand-in block, so that the grammar decides between _ and __.
        var relative = grammar.Split("x" + name);
        return relative.Block != "x" ? grammar.Split(name) : relative with { Block = previous.Block, Element = relative.Element ?? previous.Element };
    }

    private void ReadEntities(JsonValue value)
    {
        if (value is { Kind: JsonTokenType.String, Text: { } name })
        {
            Add(levels.Find(name) ?? new NameParts(name), value);
        }
        else if (IsEntityObject(value))
        {
            var (outerTech, block) = (_tech, new NameParts(value["block"]?.Text ?? owner.Block));
            _tech = value["tech"]?.Text ?? _tech;
            if (value["elem"] is { } elem)
            {
                elem.AsList.ForEach(element => ReadElement(block, element, value));
            }
            else
            {
                // With no name of its own, mods are those of the file's element.
                AddWithModifiers(value["block"] is null && value["elems"] is null ? owner.Base : block, value);
            }

            value["elems"]?.AsList.ForEach(element => ReadElement(block, element, element));
            _tech = outerTech;
        }
    }

    private bool IsEntityObject(JsonValue value)
    {
        if (value.Kind != JsonTokenType.StartObject)
        {
            Malformed(value, "a name, or an object such as { \"block\": \"button\" }");
            return false;
        }

        if (value.Children.Find(field => !EntityFields.Contains(field.Name)) is { Name: { } unknown } wrong)
        {
            problems.Error(Problems.MalformedDependencies, At(wrong), $"A dependency has no field '{unknown}'. {Problems.Suggest(unknown, EntityFields, $"Use one of: {string.Join(", ", EntityFields)}.")}");
            return false;
        }

        if (value["block"] is { Text: null } block)
        {
            Malformed(block, "the name of a block");
        }

        return value["block"] is not { Text: null };
    }

    private void ReadElement(NameParts block, JsonValue element, JsonValue modifiers)
    {
        if (element.Text is { } name)
        {
            AddWithModifiers(block with { Element = name }, modifiers);
        }
        else if (element["elem"] is { } names && IsEntityObject(element))
        {
            names.AsList.ForEach(inner => ReadElement(block, inner, element));
        }
        else
        {
            Malformed(element, "the name of an element, or an object such as { \"elem\": \"icon\", \"mods\": [\"big\"] }");
        }
    }

    private void AddWithModifiers(NameParts entity, JsonValue source)
    {
        // Taking back a modifier leaves its block.
        if (_kind != DependencyKind.No || (source["mod"] ?? source["mods"]) is null)
        {
            Add(entity, source);
        }

        if (source["mod"] is { } mod)
        {
            AddValues(entity, mod.Text, source["val"] ?? mod with { Kind = JsonTokenType.True, Text = null });
        }

        foreach (var modifier in source["mods"] is { Kind: JsonTokenType.StartObject } named ? named.Children : source["mods"]?.AsList ?? [])
        {
            var isFlag = modifier.Name is null || modifier == source["mods"];
            AddValues(entity, isFlag ? modifier.Text : modifier.Name, isFlag ? modifier with { Kind = JsonTokenType.True, Text = null } : modifier);
        }
    }

    private void AddValues(NameParts entity, string? key, JsonValue values)
    {
        foreach (var value in values.AsList.Where(value => value.Kind is not (JsonTokenType.False or JsonTokenType.Null)))
        {
            if (key is null || (value.Text is null && value.Kind != JsonTokenType.True))
            {
                Malformed(value, "modifiers such as { \"size\": \"l\", \"disabled\": true }");
            }
            else
            {
                Add(entity with { Modifier = key, Value = value.Text }, value);
            }
        }
    }

    private void Add(NameParts entity, JsonValue source) => _found.Add(new Dependency(entity, _kind, _tech, At(source)));

    private void Malformed(JsonValue value, string wanted) => problems.Error(Problems.MalformedDependencies, At(value), $"This value must be {wanted}.");

    private Site At(JsonValue value) => new(file.Path, value.Line);
}
