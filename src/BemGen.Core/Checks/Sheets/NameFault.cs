using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Checks;

/// <summary>How a class breaks its convention, and what to do about it.</summary>
internal sealed record NameFault(string Cause, string WayOut)
{
    public static bool Exists(string name, Convention convention) => BrokenCore(name, convention) is not null;

    /// <param name="name">The class.</param>
    /// <param name="convention">The convention of its stylesheet.</param>
    /// <param name="isTaken">Tells the names that must not be proposed.</param>
    /// <param name="usesValues">Whether the project has modifiers with a value. If not, none is proposed.</param>
    /// <param name="isNeverBeside">Tells that markup writes the first class, and never with the second.</param>
    public static NameFault? Find(
        string name,
        Convention convention,
        Func<string, bool> isTaken,
        bool usesValues,
        Func<string, string, bool> isNeverBeside
    )
    {
        if (BrokenCore(name, convention) is not var (start, end, parts))
        {
            return null;
        }

        var (core, grammar) = (name[start..end], convention.Grammar);
        var (preset, presetParts) = FittingPreset(core, grammar);
        var mended = Mend(preset is null ? parts : presetParts, grammar);
        if (mended.Value is not null && !usesValues && preset is null)
        {
            mended = Mend(mended with { Modifier = $"{mended.Modifier}-{mended.Value}", Value = null }, grammar);
        }

        var baseName = name[..start] + grammar.Format(mended.Base);
        if (parts.Modifier is null && mended.Modifier is not null && isNeverBeside(name, baseName))
        {
            mended = Mend(WithoutModifier(mended, hasBase: isTaken(baseName)), grammar);
        }

        var proposal = name[..start] + grammar.Format(mended) + name[end..];
        var rename =
            grammar.IsValid(mended) && !isTaken(proposal)
                ? $"Rename it to '{proposal}'"
                : $"Rename it to the form {grammar.Format(new NameParts("block", "element", "modifier"))}";
        return new NameFault(
            CauseOf(core, parts, grammar),
            preset is null ? rename : $"{rename}, or set Naming to {preset}, which it fits"
        );
    }

    /// <summary>The stretch of a name that the grammar judges. Null where it fits.</summary>
    private static (int Start, int End, NameParts Parts)? BrokenCore(string name, Convention convention)
    {
        // GOV.UK's design system marks its override classes with -!-, and apps that use it do the same.
        if (name.Contains("-!-"))
        {
            return null;
        }

        // A variant (md:), a prefix and a responsive suffix (@md) stand outside the name.
        var colon = name.LastIndexOf(':');
        var start = colon > 0 && colon < name.Length - 1 ? colon + 1 : 0;
        start += Math.Max(convention.PrefixLength(name[start..]), convention.StatePrefixLength(name[start..]));
        var at = name.IndexOf('@', start);
        var end = at > start && at < name.Length - 1 ? at : name.Length;
        return convention.Grammar.TryParse(name[start..end], out var parts) ? null : (start, end, parts);
    }

    // If markup has card_image without card, propose an element. A modifier would get BEM102 there.
    private static NameParts WithoutModifier(NameParts parts, bool hasBase)
    {
        var words = $"{parts.Element}-{parts.Modifier}-{parts.Value}";
        return hasBase || parts.Element is not null ? new(parts.Block, words) : new(parts.Block + words);
    }

    private static (string? Name, NameParts Parts) FittingPreset(string name, NameGrammar current)
    {
        foreach (var (preset, grammar) in NameGrammar.Presets)
        {
            var suitsCase = grammar.ElementDelimiter != "-" || char.IsUpper(name[0]);
            if (!suitsCase || !grammar.TryParse(name, out var parts))
            {
                continue;
            }

            var findsParts = parts.Block != name;
            if (findsParts || current.ElementDelimiter == "-")
            {
                return (preset, parts);
            }
        }

        return default;
    }

    private static string CauseOf(string name, NameParts parts, NameGrammar grammar)
    {
        if (
            name is ['_', var second, ..]
            && second != '_'
            && grammar.ModifierDelimiter != "_"
            && grammar.Words.IsDefault
        )
        {
            return "starts with '_'";
        }

        string?[] delimiters =
        [
            grammar.ElementDelimiter,
            grammar.ModifierDelimiter,
            parts.Modifier is null ? null : grammar.ValueDelimiter,
        ];
        if (
            delimiters
                .OfType<string>()
                .Any(delimiter =>
                    name.StartsWith(delimiter, StringComparison.Ordinal)
                    || name.EndsWith(delimiter, StringComparison.Ordinal)
                )
        )
        {
            return "has an empty part";
        }

        if (name is ['-', ..] && grammar.Words.IsDefault)
        {
            return "starts with '-'";
        }

        if (parts.Element?.Contains(grammar.ElementDelimiter) == true)
        {
            return "is an element of an element, but an element belongs to its block";
        }

        if (ElementAfterModifier(parts, grammar) is not null)
        {
            return "has an element after a modifier, but a modifier comes last";
        }

        if (
            ModifierText(parts, grammar) is { } modifier
            && (parts.Value ?? modifier).Contains(grammar.ModifierDelimiter)
        )
        {
            return "has more than one modifier";
        }

        var word = new[] { parts.Block, parts.Element }.FirstOrDefault(part =>
            part is not null && !grammar.IsEntityWord(part)
        )
            ?? (parts.Modifier is { } key && !grammar.IsModifierWord(key) ? key : parts.Value)
            ?? "";
        var wrong = word.SkipWhile(c => IsWordChar(c) || c == '-').Take(2).ToArray();
        return word.Length == 0 ? "has an empty part"
            : !grammar.Words.IsDefault ? $"has the part '{word}', but a part must be {grammar.Words.Description}"
            : $"has the character '{(wrong.Length == 0 ? "-" : new string(wrong, 0, char.IsHighSurrogate(wrong[0]) ? wrong.Length : 1))}' "
                + $"where the convention allows only {grammar.Words.Description}";
    }

    private static string? ModifierText(NameParts parts, NameGrammar grammar) =>
        parts.Value is null ? parts.Modifier : parts.Modifier + grammar.ValueDelimiter + parts.Value;

    private static (string Modifier, string Element)? ElementAfterModifier(NameParts parts, NameGrammar grammar) =>
        grammar.ElementDelimiter != "-"
        && ModifierText(parts, grammar) is { } text
        && text.IndexOf(grammar.ElementDelimiter, StringComparison.Ordinal) is > 0 and var at
            ? (text[..at], text[(at + grammar.ElementDelimiter.Length)..])
            : null;

    private static NameParts Mend(NameParts parts, NameGrammar grammar)
    {
        if (ElementAfterModifier(parts, grammar) is var (modifier, element))
        {
            parts = grammar.Split(parts.Block + grammar.ModifierDelimiter + modifier) with
            {
                Element = $"{parts.Element}-{element}",
            };
        }
        else if (
            parts is { Modifier: { } both, Value: null }
            && grammar.ValueDelimiter is not null
            && both.IndexOf(grammar.ModifierDelimiter, StringComparison.Ordinal) is > 0 and var second
        )
        {
            parts = parts with { Modifier = both[..second], Value = both[second..] };
        }
        else if (grammar.ValueDelimiter is null)
        {
            parts = parts with { Modifier = $"{parts.Modifier}-{parts.Value}", Value = null };
        }

        var isCamel = grammar.ElementDelimiter == "-" || grammar.ModifierDelimiter == "-";
        var key = Word(parts.Modifier, isCamel);
        return new NameParts(
            Word(parts.Block, isCamel) ?? "",
            Word(parts.Element, isCamel),
            key ?? Word(parts.Value, isCamel),
            key is null ? null : Word(parts.Value, isCamel)
        );
    }

    // Letters of other scripts are kept, so that no proposal drops half of a word.
    private static string? Word(string? text, bool isCamel)
    {
        var runs = new string([.. (text ?? "").Select(c => char.IsLetterOrDigit(c) ? c : ' ')]).Split(
            default(char[]),
            StringSplitOptions.RemoveEmptyEntries
        );
        return runs.Length == 0 ? null
            : isCamel ? runs[0] + string.Concat(runs.Skip(1).Select(run => char.ToUpperInvariant(run[0]) + run[1..]))
            : string.Join("-", runs);
    }

    private static bool IsWordChar(char c) => c < '\x80' && char.IsLetterOrDigit(c);
}
