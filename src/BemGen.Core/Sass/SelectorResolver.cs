using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Fills in a rule's interpolations and its <c>&amp;</c>, and keeps where each class was typed.</summary>
internal sealed class SelectorResolver(Evaluator values, Findings findings)
{
    // What interpolation and & may add to the text as typed.
    private const int MaxGrowth = 100_000;

    private readonly SelectorReader _reader = new();

    /// <summary>Null where the rule is past a limit.</summary>
    public OpenRule? Resolve(SourceNode rule, Place place)
    {
        var (mapped, hasUnknownValue) = Interpolate(rule.Rest, place);
        var text = mapped.ToString();
        var parents = place.Rule?.Selectors ?? [];
        var (resolved, length, isUnresolved) = (new List<ResolvedSelector>(), 0, false);
        foreach (var own in Prelude.Split(text, new TextSpan(0, text.Length), ','))
        {
            var ampersands = Ampersands(text, own);
            foreach (var parent in ampersands.Count == 0 || parents.Count == 0 ? [null] : parents.Cast<ResolvedSelector?>())
            {
                length += own.Length + (ampersands.Count * (parent?.Text.Length ?? 0));
                if ((parent is not null && resolved.Count >= Limits.SelectorsInRule) || length > (rule.Rest.Length * 4) + MaxGrowth)
                {
                    findings.PastLimit(rule, place, $"This rule multiplies to more than the limit of {Limits.SelectorsInRule} selectors or 100,000 characters");
                    return null;
                }

                resolved.Add(Read(Substitute(text, mapped, own, ampersands, parent), parent, rule, place));
                var hasSuffix = ampersands.Any(at => at + 1 < own.End && CssText.IsNameChar(text[at + 1]));
                isUnresolved |= (_reader.HasUnknown && hasUnknownValue) || (hasSuffix && (parent is null || place.Rule is { IsOfUnknownMixin: true }));
            }
        }

        values.Budget.Spend(resolved.Count + (length / 8));
        if (isUnresolved)
        {
            findings.NeedsCompiler(rule, place);
        }

        // A rule that a mixin makes from its arguments is documented above the include.
        var documented = rule.Comment.IsEmpty && place.Caller is { } caller && mapped.Origins.Any(origin => origin.Provenance == Provenance.Passed)
            ? caller
            : new Site(place.Tree, rule);
        return new OpenRule(resolved, new RuleRecorder(documented.Tree.Text, documented.Node.Comment, isNested: false));
    }

    private static List<int> Ampersands(string text, TextSpan selector)
    {
        List<int> found = [];
        for (var at = selector.Start; at < selector.End; at = text[at] == '(' ? at + 1 : Prelude.Skip(text, at, selector.End))
        {
            if (text[at] == '&')
            {
                found.Add(at);
            }
        }

        return found;
    }

    private static MappedText Substitute(string text, MappedText mapped, TextSpan own, List<int> ampersands, ResolvedSelector? parent)
    {
        var result = new MappedText();
        for (int at = own.Start, next = 0; at < own.End; at++)
        {
            if (parent is not null && next < ampersands.Count && ampersands[next] == at)
            {
                result.Append(parent.LastCompound, mapped.Origins[at] with { Provenance = Provenance.Inherited });
                next++;
            }
            else
            {
                result.Append(text[at], mapped.Origins[at]);
            }
        }

        return result;
    }

    private static ClassSite SiteOf(SelectorPart part, string text, List<Origin> origins, ResolvedSelector? parent, SourceNode rule, Place place)
    {
        var (first, last) = (origins[part.Start], origins[part.End - 1]);
        if (last.Provenance == Provenance.Inherited && parent?.SiteOf(text.AsSpan(part.Start, part.End - part.Start)) is { } inherited)
        {
            return inherited;
        }

        var isFromCaller = (first.Provenance == Provenance.Inherited && parent?.LastClassTree != place.Tree)
            || origins.FindIndex(part.Start, part.End - part.Start, origin => origin.Provenance == Provenance.Passed) >= 0;
        var isIgnored = rule.IsIgnored || place.Caller is { Node.IsIgnored: true };
        return isFromCaller && place.Caller is { } caller
            ? new ClassSite(caller.Tree, caller.Node.Span, isIgnored)
            : new ClassSite(place.Tree, TextSpan.FromBounds(first.Span.Start, last.Span.End), isIgnored);
    }

    private ResolvedSelector Read(MappedText mapped, ResolvedSelector? parent, SourceNode rule, Place place)
    {
        var text = mapped.ToString();
        var ancestors = parent is not null ? [parent] : place.IsDetached ? [] : place.Rule?.Selectors ?? [];
        var isDeep = ancestors.Any(ancestor => ancestor.IsDeep);
        values.Budget.Spend(ancestors.Count / 8);
        _reader.Read(text, 0, text.Length, isDeep);
        var parts = _reader.Parts.ToArray();
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i].IsAlone &= parent is not null || ancestors.Count == 0;
        }

        var sites = Array.ConvertAll(parts, part => SiteOf(part, text, mapped.Origins, parent, rule, place));
        return new ResolvedSelector(text, parts, sites, isDeep || _reader.HasDeep, ancestors, extendsParent: parent is not null);
    }

    private (MappedText Text, bool HasUnknownValue) Interpolate(TextSpan selector, Place place)
    {
        var (text, result, hasUnknown) = (place.Tree.Text, new MappedText(), false);
        for (var at = selector.Start; at < selector.End && result.Origins.Count <= (selector.Length * 4) + MaxGrowth;)
        {
            if (ReadValue(TextSpan.FromBounds(at, selector.End), place) is ({ } value, var end))
            {
                hasUnknown |= value.HasUnknown || value.Kind == ValueKind.Map;
                result.Append(value.ToString(), new Origin(TextSpan.FromBounds(at, end), values.ReadPassed ? Provenance.Passed : Provenance.Typed));
                at = end;
                continue;
            }

            for (end = text[at] == '\\' ? CssText.SkipEscape(text, at, selector.End) : at + 1; at < end; at++)
            {
                result.Append(text[at], new Origin(new TextSpan(at, 1), Provenance.Typed));
            }
        }

        return (result, hasUnknown);
    }

    private (Value? Value, int End) ReadValue(TextSpan rest, Place place)
    {
        var (text, at) = (place.Tree.Text, rest.Start);
        if (rest.Length < 2)
        {
            return default;
        }

        if (text[at + 1] == '{' && text[at] == (place.Tree.IsLess ? '@' : '#'))
        {
            return values.Interpolate(rest, place);
        }

        // PostCSS writes $name and $(name).
        var name = text[at + 1] == '(' ? at + 2 : at + 1;
        if (text[at] != '$' || !CssText.StartsIdent(text, name, rest.End))
        {
            return default;
        }

        var end = CssText.SkipName(text, name, rest.End);
        return (values.Variable("$" + text[name..end], place), name == at + 2 ? Math.Min(end + 1, rest.End) : end);
    }
}
