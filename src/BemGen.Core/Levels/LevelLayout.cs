using BemGen.Naming;

namespace BemGen.Levels;

internal enum LevelScheme
{
    Nested,
    Flat,
    Flex,
    Gobem,
}

/// <summary>
/// What a file's path in a level says about it. <paramref name="Entity"/> is null if the path does not fit the scheme.
/// </summary>
internal readonly record struct LevelFileRole(NameParts? Entity, string Tech, string Layer);

/// <summary>Reads entities from paths inside one level.</summary>
internal sealed class LevelLayout(string folderName, LevelScheme scheme, NameGrammar grammar)
{
    public const string CommonLayer = "common";
    public const string FolderSuffix = ".blocks";

    /// <summary>The layer of the files that name none.</summary>
    public string Layer { get; } =
        folderName.Length > FolderSuffix.Length && folderName.EndsWith(FolderSuffix, StringComparison.OrdinalIgnoreCase)
            ? folderName[..^FolderSuffix.Length]
            : CommonLayer;

    public LevelFileRole Read(IReadOnlyList<string> folders, string fileName)
    {
        var dot = fileName.IndexOf('.');
        var (stem, tech) = dot < 0 ? (fileName, "") : (fileName[..dot], fileName[(dot + 1)..]);
        var mark = scheme == LevelScheme.Gobem ? stem.IndexOfAny(['@', ':']) : stem.IndexOf('@');
        var (name, layer) = mark < 0 ? (stem, Layer) : (stem[..mark], stem[(mark + 1)..]);
        var isNamed = name.Length > 0 && tech.Length > 0 && layer.Length > 0;
        return new LevelFileRole(isNamed ? ReadEntity(folders, name) : null, tech, layer);
    }

    /// <summary>Where the scheme wants the file of a modifier, for messages.</summary>
    public string Example()
    {
        var entity = new NameParts("block", "elem", "mod");
        return scheme switch
            {
                LevelScheme.Flat => grammar.Format(entity),
                LevelScheme.Gobem => "block/elem/" + grammar.Format(new NameParts("elem", null, "mod")),
                _ => string.Join("/", NestedFolders(entity)) + "/" + grammar.Format(entity),
            } + ".css";
    }

    private NameParts? ReadEntity(IReadOnlyList<string> folders, string name) =>
        scheme switch
        {
            LevelScheme.Flat => folders.Count == 0 ? Parse(name) : null,
            LevelScheme.Nested => Parse(name) is { } entity && NestedFolders(entity).SequenceEqual(folders)
                ? entity
                : null,
            LevelScheme.Flex => ReadFlex(folders, name),
            _ => ReadGobem(folders, name),
        };

    private NameParts? Parse(string name) => grammar.TryParse(name, out var parts) ? parts : null;

    private List<string> NestedFolders(NameParts entity)
    {
        List<string> folders = [entity.Block];
        if (entity.Element is not null)
        {
            folders.Add(HasBareElementFolders ? entity.Element : grammar.ElementDelimiter + entity.Element);
        }

        if (entity.Modifier is not null)
        {
            folders.Add(grammar.ModifierDelimiter + entity.Modifier);
        }

        return folders;
    }

    private bool HasBareElementFolders =>
        grammar.ElementDelimiter == NameGrammar.React.ElementDelimiter
        && grammar.ModifierDelimiter == NameGrammar.React.ModifierDelimiter;

    private NameParts? ReadFlex(IReadOnlyList<string> folders, string name)
    {
        var named = Parse(name);
        bool LiesInOwnFolders(NameParts entity) =>
            folders[0] == entity.Block && !folders.Except(NestedFolders(entity)).Any();
        if (folders.Count == 0 || (named is { } full && LiesInOwnFolders(full)))
        {
            return named;
        }

        var path = folders[0];
        foreach (var folder in folders.Skip(1))
        {
            if (Extend(path, folder) is { } longer)
            {
                path = longer;
            }
            else if (HasBareElementFolders)
            {
                path += grammar.ElementDelimiter + folder;
            }
            else
            {
                return null;
            }
        }

        // A name of one word, such as style or index, stands for its folder.
        return Extend(path, name) is { } whole ? Parse(whole)
            : grammar.IsEntityWord(name) ? Parse(path)
            : null;
    }

    // A step is either what it adds (__e, _m) or the whole name so far (a__e).
    private string? Extend(string path, string step) =>
        StartsWithDelimiter(step) ? path + step
        : step.StartsWith(path, StringComparison.Ordinal) && StartsWithDelimiter(step[path.Length..]) ? step
        : null;

    private bool StartsWithDelimiter(string text) =>
        new[] { grammar.ElementDelimiter, grammar.ModifierDelimiter, grammar.ValueDelimiter }.Any(delimiter =>
            delimiter is not null && text.StartsWith(delimiter, StringComparison.Ordinal)
        );

    private NameParts? ReadGobem(IReadOnlyList<string> folders, string name)
    {
        // gobem's own files use underscores, whatever the classes do.
        var isName = grammar.TryParse(name, out var parts) || NameGrammar.Origin.TryParse(name, out parts);
        if (!isName || folders.Count is not (1 or 2))
        {
            return null;
        }

        var isNamedAfterFolder = parts.Element is null && parts.Block == folders[folders.Count - 1];
        if (!isNamedAfterFolder)
        {
            return null;
        }

        var entity = parts with { Block = folders[0], Element = folders.Count == 2 ? folders[1] : null };
        return grammar.IsValid(entity) ? entity : null;
    }
}
