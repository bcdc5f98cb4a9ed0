using System.Collections.Concurrent;
using BemGen.Inputs;
using BemGen.Naming;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace BemGen.Analyzers.Knowledge;

/// <summary>Why a class is taken for a mistake, as the end of a sentence, and the class that was likely meant.</summary>
internal sealed record Mistake(string Explanation, string? Meant);

/// <summary>Tells a mistyped class from one that belongs to somebody else.</summary>
internal sealed class ClassChecker(ProjectStyles styles, Compilation compilation, AnalyzerOptions options)
{
    private readonly Lazy<Vocabulary[]> _vocabularies = new(() => [styles.Vocabulary, .. LibraryClasses.Of(compilation)]);
    private readonly ConcurrentDictionary<string, Mistake?> _judged = new();

    public OutsideStyles Outside { get; } = new(styles.Manifest, options.AdditionalFiles);

    public KnownClass? Find(string name)
    {
        KnownClass? implied = null;
        foreach (var vocabulary in _vocabularies.Value)
        {
            var known = vocabulary.Find(name);
            if (known is { IsStyled: true })
            {
                return known;
            }

            implied ??= known;
        }

        return implied;
    }

    public bool IsInLibrary(string name) => _vocabularies.Value.Skip(1).Any(library => library.Find(name) is not null);

    /// <summary>Null for a class that is known, and for one that may be another library's.</summary>
    public Mistake? Check(string name, CancellationToken cancellation)
    {
        if (name.Length > Limits.NameLength || Find(name) is not null)
        {
            return null;
        }

        if (!_judged.TryGetValue(name, out var mistake))
        {
            cancellation.ThrowIfCancellationRequested();
            mistake = OfKnownBlock(name, known => known.Name) ?? NearMiss(name);
            _judged[name] = mistake = mistake is null || styles.PlacesOf(name).Any() || Outside.Defines(name, cancellation) ? null : mistake;
        }

        return mistake;
    }

    /// <summary>Judges a key, as in <c>card--size</c>, whose value is not known before the program runs.</summary>
    public Mistake? CheckKey(string name)
    {
        static string WithoutValue(KnownClass known) => known.Convention.Grammar.Format(known.Parts with { Value = null });
        return Conventions.Any(convention => ClassesOf(convention.Split(name).Block).Any(known => known.Name.StartsWith(name, StringComparison.Ordinal)))
            ? null
            : OfKnownBlock(name, WithoutValue);
    }

    private IEnumerable<Convention> Conventions => _vocabularies.Value.SelectMany(vocabulary => vocabulary.Conventions);

    // Every other class in the world has a lone hyphen, so it shows BEM only after a name with a capital, as in React and SUIT.
    private static bool IsBemShaped(string name, NameParts parts, NameGrammar grammar) =>
        parts.Block != name && ((parts.Element is null ? grammar.ModifierDelimiter : grammar.ElementDelimiter) != "-" || parts.Block.Any(char.IsUpper));

    private static string Advice(string? meant) => meant is null ? "Add a rule for it, or take it out." : $"Did you mean '{meant}'?";

    private IEnumerable<KnownClass> ClassesOf(string block) => _vocabularies.Value.SelectMany(vocabulary => vocabulary.ClassesOf(block));

    private Mistake? OfKnownBlock(string name, Func<KnownClass, string> candidate)
    {
        foreach (var convention in Conventions)
        {
            var (parts, grammar) = (convention.Split(name), convention.Grammar);
            if (!IsBemShaped(name, parts, grammar) || !ClassesOf(parts.Block).Any(known => known.Convention.Equals(convention)))
            {
                continue;
            }

            var children = ClassesOf(parts.Block).Where(known => known.Name != parts.Block).Select(candidate);
            var meant = Spelling.Nearest(name, children, Spelling.Tolerance(name.Length - parts.Block.Length));
            var entity = grammar.Format(parts.Base);
            var lack = Find(entity) is null
                ? $"the block '{parts.Block}' has no element '{parts.Element}'"
                : $"'{entity}' has no modifier '{name[Math.Min(entity.Length + grammar.ModifierDelimiter.Length, name.Length)..]}'";
            return new Mistake($": {lack}. {Advice(meant)}", meant);
        }

        return null;
    }

    // One slip only, and not in a number: tab__item is no misspelt nav__item, nor step2__title a misspelt step1__title.
    private Mistake? NearMiss(string name)
    {
        if (name.IndexOf('_') < 0 && !Conventions.Any(convention => IsBemShaped(name, convention.Split(name), convention.Grammar)))
        {
            return null;
        }

        static string Letters(string text) => string.Concat(text.Where(c => !char.IsDigit(c)));
        var meant = Spelling.Nearest(name, _vocabularies.Value.SelectMany(vocabulary => vocabulary.ChildrenAround(name.Length)), 1);
        return meant is null || Letters(meant) == Letters(name) ? null : new Mistake($". {Advice(meant)}", meant);
    }
}
