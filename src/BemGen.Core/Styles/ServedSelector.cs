using BemGen.Css;

namespace BemGen.Styles;

/// <summary>Where a class stands in a selector, seen from the compounds that have the scope attribute.</summary>
[Flags]
internal enum ScopePlaces
{
    None = 0,

    /// <summary>On an element that must have the scope.</summary>
    Scoped = 1,

    /// <summary>Before such an element, or in a condition on it. There it may be on any element of the page.</summary>
    Above = 2,

    /// <summary>After such an element, as behind <c>::deep</c>.</summary>
    Below = 4,
}

/// <summary>One selector of a scoped stylesheet, as the browser gets it.</summary>
/// <param name="Span">Where it is typed.</param>
/// <param name="Flat">With its nesting resolved, before the SDK rewrites it.</param>
/// <param name="Text">With <see cref="ScopeRewriter.Mark"/> for each scope attribute.</param>
internal sealed record ServedSelector(TextSpan Span, string Flat, string Text)
{
    public bool IsIgnored { get; init; }

    public bool HasStyles { get; init; } = true;

    /// <summary>The selector of the rule around it, where the browser resolves the nesting.</summary>
    public ServedSelector? Parent { get; init; }

    /// <summary>The piece of its rule's selectors that makes the browser drop the rule. Null if there is none.</summary>
    public string? Leftover { get; init; }

    /// <summary>Whether it is the first nested rule of plain CSS, which the SDK passes over.</summary>
    public bool IsPassedOver { get; init; }

    public bool IsDropped => Leftover is not null || Parent?.IsDropped == true;

    public bool IsUnderstood => Text.IndexOfAny([SelectorReader.Unknown, '%', '&', '|']) < 0;

    public List<CompoundSelector> Compounds => field ??= CompoundSelector.Parse(Text);

    public static bool IsScoped(CompoundSelector compound) => compound.Pseudos.Contains(ScopeRewriter.Mark);

    /// <summary>The positions of the compounds that name a class, also in <c>:is()</c> and the like.</summary>
    public IEnumerable<int> IndexesOf(string name) =>
        Enumerable
            .Range(0, Compounds.Count)
            .Where(index => Compounds[index].Classes.Contains(name) || HasArgument(index, name));

    public ScopePlaces PlacesOf(StyleClass found)
    {
        var first = Compounds.FindIndex(IsScoped);
        ScopePlaces At(int index) =>
            IsScoped(Compounds[index]) && (found.IsSubject || Compounds[index].Classes.Contains(found.Name))
                ? ScopePlaces.Scoped
            : index > first ? ScopePlaces.Below
            : ScopePlaces.Above;

        return IndexesOf(found.Name).Aggregate(ScopePlaces.None, (places, index) => places | At(index));
    }

    private bool HasArgument(int index, string name) =>
        Compounds[index].Span.In(Text) is var typed
        && typed.Contains("(")
        && SelectorReader.ClassesOf(typed).Contains(name);
}
