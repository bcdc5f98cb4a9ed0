using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Fills in a rule's interpolations and its <c>&amp;</c>, and keeps where each class was typed.</summary>
internal sealed class SelectorResolver(Evaluator values, BatchSheets sheets)
{
    private readonly SelectorReader _reader = new();

    /// <summary>
    /// Null where the rule is past a limit, or its name would be made of a setting that is switched off.
    /// </summary>
    public OpenRule? Resolve(SourceNode rule, Frame frame)
    {
        var mapped = Interpolation.Fill(
            rule.Rest,
            frame,
            values,
            maxLength: (rule.Rest.Length * 4) + Limits.SelectorGrowth
        );
        if ((mapped.HasSwitchedOff && frame.IsHypothetical) || ResolveList(mapped, rule, frame) is not { } resolved)
        {
            return null;
        }

        CheckDefinition(mapped, rule, frame);

        // A rule that a mixin makes from its arguments is documented above the include.
        var isMadeFromArguments = mapped.Origins.Exists(origin => origin.Provenance == Provenance.Passed);
        var documented =
            rule.Comment.IsEmpty && isMadeFromArguments && frame.Caller is { } caller
                ? caller
                : new Site(frame.Tree, rule);
        return new OpenRule(resolved, new RuleRecorder(documented.Tree.Text, documented.Node.Comment, isNested: false))
        {
            Node = rule,
            Outer = frame.Rule,
        };
    }

    private List<ResolvedSelector>? ResolveList(MappedText mapped, SourceNode rule, Frame frame)
    {
        var text = mapped.ToString();
        var parents = frame.Rule?.Selectors ?? [];
        List<ResolvedSelector> resolved = [];
        var length = 0;
        foreach (var own in Prelude.Split(text, new TextSpan(0, text.Length), ','))
        {
            var ampersands = Ampersands(text, own);
            var hasSuffix = ampersands.Exists(at => at + 1 < own.End && CssText.IsNameChar(text[at + 1]));
            foreach (
                var parent in ampersands.Count == 0 || parents.Count == 0 ? [null] : parents.Cast<ResolvedSelector?>()
            )
            {
                length += own.Length + (ampersands.Count * (parent?.Text.Length ?? 0));
                var hasTooMany = parent is not null && resolved.Count >= Limits.SelectorsInRule;
                if (hasTooMany || length > (rule.Rest.Length * 4) + Limits.SelectorGrowth)
                {
                    sheets.PastLimit(
                        rule,
                        frame,
                        $"This rule multiplies to more than the limit of {Limits.SelectorsInRule} selectors "
                            + $"or {Limits.Format(Limits.SelectorGrowth)} characters"
                    );
                    return null;
                }

                resolved.Add(Read(Substitute(text, mapped, own, ampersands, parent), parent, rule, frame));
                var extendsUnknown = hasSuffix && (parent is null || frame.Rule is { IsOfUnknownMixin: true });
                NoteDoubts(rule, frame, isUnresolved: extendsUnknown || (_reader.HasUnknown && mapped.HasUnknown));
            }
        }

        values.Budget.Spend(resolved.Count + (length / 8));
        return resolved;
    }

    private void NoteDoubts(SourceNode rule, Frame frame, bool isUnresolved)
    {
        foreach (var pattern in _reader.Patterns.Where(pattern => isUnresolved || pattern.Kind == PatternKind.Matched))
        {
            sheets.AddPattern(pattern, frame);
        }

        if (isUnresolved)
        {
            sheets.NeedsCompiler(rule, frame);
        }

        // If the start of the name is unknown, it may be any class below its parent.
        if (isUnresolved && _reader.Patterns.Exists(pattern => pattern.Text.StartsWithOrdinal("*")))
        {
            sheets.OpenParent(frame);
        }
    }

    private void CheckDefinition(MappedText mapped, SourceNode rule, Frame frame)
    {
        if (rule is not { Definition: { } definition, IsIgnored: false } || frame.Mixin is not null)
        {
            return;
        }

        var text = mapped.ToString();
        _reader.Read(text, 0, text.Length, isDeep: false);
        var isNested = frame.Rule is not null && !frame.IsDetached;
        foreach (
            var (span, cause) in definition.Faults(
                text,
                new TextSpan(0, text.Length),
                _reader.Parts.ToArray(),
                isNested,
                frame.Tree.File.Settings.Convention
            )
        )
        {
            sheets
                .SheetOf(frame.Tree)
                .Report(ProblemKind.OutsideDefinition, mapped.TypedSpan(span.Start, span.End), cause);
        }
    }

    private static List<int> Ampersands(string text, TextSpan selector)
    {
        List<int> found = [];
        for (
            var at = selector.Start;
            at < selector.End;
            at = text[at] == '(' ? at + 1 : Prelude.Skip(text, at, selector.End)
        )
        {
            if (text[at] == '&')
            {
                found.Add(at);
            }
        }

        return found;
    }

    private static MappedText Substitute(
        string text,
        MappedText mapped,
        TextSpan own,
        List<int> ampersands,
        ResolvedSelector? parent
    )
    {
        var result = new MappedText();
        for (int at = own.Start, next = 0; at < own.End; at++)
        {
            if (parent is not null && next < ampersands.Count && ampersands[next] == at)
            {
                // In .a&, the text before & is joined to the start of the whole parent selector, and not to its last
                // compound.
                var runsIntoName =
                    at > own.Start && CssText.IsNameChar(text[at - 1]) && CssText.IsNameChar(parent.LastCompound.At(0));
                result.Append(
                    runsIntoName ? parent.WholeTexts[0] : parent.LastCompound,
                    mapped.Origins[at] with
                    {
                        Provenance = Provenance.Inherited,
                    }
                );
                next++;
            }
            else
            {
                result.Append(text[at], mapped.Origins[at]);
            }
        }

        return result;
    }

    private static ClassSite SiteOf(
        SelectorPart part,
        string text,
        MappedText mapped,
        ResolvedSelector? parent,
        SourceNode rule,
        Frame frame
    )
    {
        var isInherited = mapped.Origins[part.End - 1].Provenance == Provenance.Inherited;
        if (isInherited && parent?.SiteOf(text.AsSpan(part.Start, part.End - part.Start)) is { } inherited)
        {
            return inherited;
        }

        var isIgnored = rule.IsIgnored || frame.Caller is { Node.IsIgnored: true };
        return frame.Caller is { } caller && IsFromCaller(part, text, mapped, parent, frame, caller)
            ? new ClassSite(caller.Tree, caller.Node.Span, isIgnored)
            : new ClassSite(frame.Tree, mapped.TypedSpan(part.Start, part.End), isIgnored);
    }

    private static bool IsFromCaller(
        SelectorPart part,
        string text,
        MappedText mapped,
        ResolvedSelector? parent,
        Frame frame,
        Site caller
    )
    {
        var extendsParent = mapped.Origins[part.Start].Provenance == Provenance.Inherited;
        var isPassed =
            mapped.Origins.FindIndex(part.Start, part.End - part.Start, origin =>
                origin.Provenance == Provenance.Passed
            ) >= 0;
        if (!frame.Tree.IsLoaded)
        {
            return isPassed || (extendsParent && parent?.LastClassTree != frame.Tree);
        }

        // A design system's mixin also makes classes from its own maps. A class is the project's only if it extends the
        // project's rule or contains one of its arguments.
        var name = text[part.Start..part.End];
        var extendsOwnRule = frame.Rule?.Selectors.Any(outer =>
            outer.LastClassTree is { IsLoaded: false }
            && outer.LastClasses.Any(own => name.StartsWithOrdinal("." + own))
        );
        return extendsOwnRule == true || (isPassed && caller.Spells(name));
    }

    private ResolvedSelector Read(MappedText mapped, ResolvedSelector? parent, SourceNode rule, Frame frame)
    {
        var text = mapped.ToString();
        var ancestors =
            parent is not null ? [parent]
            : frame.IsDetached ? []
            : frame.Rule?.Selectors ?? [];
        var isDeep = ancestors.Any(ancestor => ancestor.IsDeep);
        values.Budget.Spend(ancestors.Count / 8);
        _reader.Read(text, 0, text.Length, isDeep);
        var parts = _reader.Parts.ToArray();
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i].IsAlone &= parent is not null || ancestors.Count == 0;
        }

        var sites = Array.ConvertAll(parts, part => SiteOf(part, text, mapped, parent, rule, frame));
        for (var i = 0; i < parts.Length; i++)
        {
            if (!parts[i].IsParent && sites[i].Tree.File.KeepsOccurrences)
            {
                sheets.SheetOf(sites[i].Tree).AddOccurrence(text, parts[i].Start + 1, parts[i].End, sites[i].Span);
            }
        }

        return new ResolvedSelector(
            text,
            parts,
            sites,
            isDeep || _reader.HasDeep,
            ancestors,
            extendsParent: parent is not null
        );
    }
}
