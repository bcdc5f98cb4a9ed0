using BemGen.Css;

namespace BemGen.Search;

/// <summary>Finds the classes that a script or an assembly of others may join from two of its strings, as in <c>prefix + "-open"</c>.</summary>
internal sealed class HeldPieces(IEnumerable<string> names)
{
    private readonly ILookup<string, (string Name, int Delimiter)> _byStart = names
        .SelectMany(
            name =>
                Enumerable
                    .Range(1, Math.Max(name.Length - 2, 0))
                    .Where(at => name[at] is '-' or '_' && name[at - 1] is not ('-' or '_')),
            (name, at) => (name, at)
        )
        .ToLookup(each => each.name[..each.at]);

    /// <summary>The words that start a string, or that follow a hole in one.</summary>
    public static HashSet<string> In(string script) =>
        [
            .. from run in script.Runs(CssText.IsNameChar)
            where run.Length <= Limits.NameLength && script.At(run.End) is '"' or '\'' or '`' or ' '
            let before = script.At(run.Start - 1) == '.' ? script.At(run.Start - 2) : script.At(run.Start - 1)
            where before is '"' or '\'' or '`' or '}'
            select run.In(script),
        ];

    public IEnumerable<string> JoinedFrom(HashSet<string> pieces) =>
        from piece in pieces
        from each in _byStart[piece]
        let rest = each.Name[each.Delimiter..]
        let bare = rest.TrimStart('-', '_')
        where pieces.Contains(rest) || (pieces.Contains(bare) && pieces.Contains(rest[..^bare.Length]))
        select each.Name;
}
