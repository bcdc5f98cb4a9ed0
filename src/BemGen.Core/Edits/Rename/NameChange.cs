using BemGen.Css;
using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Edits;

/// <summary>A block, element or modifier with its new name, which all below it take too.</summary>
internal sealed record NameChange(string Old, string New, Convention Convention)
{
    private readonly NameParts _old = Convention.Split(Old);
    private readonly NameParts _new = Convention.Split(New);

    /// <summary>No rule changes, so the old name needs none and the new one may have one.</summary>
    public bool IsOfUsesOnly { get; init; }

    /// <summary>Whether code may have the new name already, as it does after a renaming that was stopped.</summary>
    public bool MayBeWritten { get; init; }

    /// <summary>How much of the two names is the same from the start.</summary>
    public int SharedLength { get; } = Old.Zip(New, (a, b) => a == b).TakeWhile(same => same).Count();

    /// <summary>Why the new name cannot be used, or null.</summary>
    public string? Fault
    {
        get
        {
            // A mark such as the colon of md:card needs an escape in each language, so only those of the old name may
            // stay.
            var hasNewMarks = New.Where(c => !CssText.IsNameChar(c)).Except(Old).Any();
            var isName =
                CssText.StartsIdent(New, 0, New.Length)
                && !hasNewMarks
                && New[^1] is not ('-' or '_')
                && New.Length <= Limits.NameLength;
            return isName
                ? null
                : $"'{New}' is no class name. Use letters, digits, hyphens and underscores, and start and end with no delimiter.";
        }
    }

    /// <summary>
    /// Whether it stays the same kind of entity below the same owner, so that only <see cref="Word"/> changes.
    /// </summary>
    public bool KeepsOwner =>
        _old switch
        {
            { Modifier: not null } => _new.Modifier is not null && _new.Base == _old.Base,
            { Element: not null } => _new is { Element: not null, Modifier: null } && _new.Block == _old.Block,
            _ => _new.Block == New,
        };

    /// <summary>The start of the old name, which a file must have somewhere to spell it.</summary>
    public string FirstWord => Old.Runs(char.IsLetterOrDigit).FirstOrDefault().In(Old);

    /// <summary>
    /// The part that changes, before and after: the name of a block or element, a modifier, or a value.
    /// </summary>
    public (string Old, string New) Word =>
        _old switch
        {
            { Value: { } value } when _new.Modifier == _old.Modifier && _new.Value is { } other => (value, other),
            { Modifier: not null } => (ModifierOf(Old, _old), ModifierOf(New, _new)),
            { Element: { } element } => (element, _new.Element ?? ""),
            _ => (Old, New),
        };

    /// <summary>Whether it is the entity itself, or one below it.</summary>
    public bool Covers(string name)
    {
        if (!name.StartsWithOrdinal(Old))
        {
            return false;
        }

        var parts = Convention.Split(name);
        return _old switch
        {
            { Value: not null } => name == Old,
            { Modifier: not null } => parts.Base == _old.Base && parts.Modifier == _old.Modifier,
            { Element: not null } => parts.Base == _old,
            _ => parts.Block == Old && (name == Old || Convention.IsBemShaped(name, parts)),
        };
    }

    /// <summary>Any other class stays as it is.</summary>
    public string Apply(string name) => Covers(name) ? New + name[Old.Length..] : name;

    /// <summary>
    /// The edit of a piece of text that spells part of a class, as <c>__title</c> does; null unless the piece holds all
    /// that changes.
    /// </summary>
    /// <param name="piece">Where the piece is typed.</param>
    /// <param name="offset">Where it starts in the class.</param>
    public TextEdit? InPiece(TextSpan piece, int offset)
    {
        var holdsChange = offset < Old.Length && offset <= SharedLength && offset + piece.Length >= Old.Length;
        return holdsChange ? new TextEdit(piece with { Length = Old.Length - offset }, New[offset..]) : null;
    }

    private string ModifierOf(string name, NameParts parts) =>
        parts.Modifier is null
            ? name
            : name[(Convention.Grammar.Format(parts.Base).Length + Convention.Grammar.ModifierDelimiter.Length)..];
}
