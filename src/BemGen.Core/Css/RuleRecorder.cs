namespace BemGen.Css;

/// <summary>
/// Records what a rule's selectors show: which classes the rule documents, and which state classes go with which
/// classes.
/// </summary>
internal struct RuleRecorder(string text, TextSpan comment, bool isNested)
{
    // Far more than a real compound selector has; pairing them is quadratic.
    private const int MaxCompound = 64;

    private bool _isPastFirstSelector;

    /// <summary>Made only when a class has no better one, so that most rules allocate nothing.</summary>
    public RuleDoc? Doc { get; private set; }

    /// <summary>
    /// Records one selector list. <paramref name="parents"/> are the classes of the element that <c>&amp;</c> stands
    /// for.
    /// </summary>
    public void Record(ReadOnlySpan<SelectorPart> parts, ReadOnlySpan<StyleClass> parents)
    {
        while (!parts.IsEmpty)
        {
            var length = 1;
            while (length < parts.Length && parts[length].Selector == parts[0].Selector)
            {
                length++;
            }

            RecordSelector(parts[..length], parents);
            parts = parts[length..];
        }
    }

    private void RecordSelector(ReadOnlySpan<SelectorPart> parts, ReadOnlySpan<StyleClass> parents)
    {
        // A rule is about the last class that its selector names.
        var topic = parts.Length - 1;
        while (topic >= 0 && (parts[topic].Class is null || parts[topic].IsArgument))
        {
            topic--;
        }

        // One name can go to only one class: that of the list's first selector.
        if (!_isPastFirstSelector && topic >= 0 && parts[topic].Class is { } named)
        {
            named.ChosenName ??= NameDirective.NameIn(text, comment);
        }

        _isPastFirstSelector = true;
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i].Class is not { } found)
            {
                continue;
            }

            found.IsDeep |= parts[i].IsDeep;
            found.StandsAlone |= parts.Length == 1 && parents.IsEmpty;
            found.IsSubject |= parts[i].IsSubject && !parts[i].IsNegated;

            var hasHost = LinkStates(parts, i, found, parents, isTopic: i == topic);
            if (i == topic && !hasHost)
            {
                var fit = parts[i] switch
                {
                    { IsAlone: true } => isNested ? 1 : 0,
                    { IsSubject: true } => 2,
                    _ => 3,
                };
                var rank = (fit * 3) + RuleDoc.Weight(text, comment);
                if (rank < found.DocRank)
                {
                    found.Describe(Doc ??= new RuleDoc(text, comment), rank);
                }
            }
        }
    }

    private bool LinkStates(
        ReadOnlySpan<SelectorPart> parts,
        int index,
        StyleClass found,
        ReadOnlySpan<StyleClass> parents,
        bool isTopic
    )
    {
        var hasHost = false;
        if (!found.IsState && (parents.IsEmpty || parts[index].IsNegated))
        {
            return false;
        }

        for (var i = Math.Max(0, index - MaxCompound); i < Math.Min(parts.Length, index + MaxCompound); i++)
        {
            if (parts[i].Compound != parts[index].Compound)
            {
                continue;
            }

            if (parts[i].IsParent)
            {
                foreach (var parent in parents)
                {
                    hasHost |= Link(parent, found, isTopic);
                    Link(found, parent, isTopic: false);
                }
            }
            else if (parts[i].Class is { } other && !parts[i].IsNegated)
            {
                hasHost |= Link(other, found, isTopic);
            }
        }

        return hasHost;
    }

    private bool Link(StyleClass host, StyleClass state, bool isTopic)
    {
        if (host.IsState || !state.IsState)
        {
            return false;
        }

        state.Sheet.AddState(
            host,
            state,
            isTopic && state.Sheet.NeedsStateDoc(host, state) ? Doc ??= new RuleDoc(text, comment) : null
        );
        return true;
    }
}
