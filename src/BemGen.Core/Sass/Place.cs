using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>A statement, with the file that it stands in.</summary>
internal sealed record Site(SourceTree Tree, SourceNode Node);

/// <summary>The block that an <c>@include</c> passes, with the place where it was written.</summary>
internal sealed record ContentBlock(SourceNode Include, Place Caller);

/// <summary>A mixin that is running, and how many guesses had been made when it began.</summary>
internal sealed record ActiveMixin(SourceNode Node, int Guesses, ActiveMixin? Outer);

/// <summary>All that the meaning of a statement depends on.</summary>
internal sealed record Place(Scope Scope)
{
    public SourceTree Tree => Scope.Tree;

    /// <summary>The rule around it, or null at the top.</summary>
    public OpenRule? Rule { get; init; }

    /// <summary>Set by <c>@at-root</c>: a selector here does not descend from the rule around it.</summary>
    public bool IsDetached { get; init; }

    /// <summary>The outermost include that led here, where a name made from its arguments was typed.</summary>
    public Site? Caller { get; init; }

    public ContentBlock? Content { get; init; }

    public ActiveMixin? Mixin { get; init; }

    /// <summary>How many of the branches and loops around it are entered without knowing that they are.</summary>
    public int Guesses { get; init; }

    /// <summary>In a mixin that is read for its own rules, where unknown arguments are expected and no fault.</summary>
    public bool IsUncalled { get; init; }

    /// <summary>The values that <c>with</c> gives the module's <c>!default</c> variables.</summary>
    public Dictionary<string, Value>? Configuration { get; init; }

    public Place Nest(bool isControl = false) => this with { Scope = Scope.Nest(isControl) };
}
