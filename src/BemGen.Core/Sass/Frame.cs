using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>A statement, with the file that it stands in.</summary>
internal sealed record Site(SourceTree Tree, SourceNode Node)
{
    /// <summary>For an include: what it passes.</summary>
    public IReadOnlyList<Argument> Arguments { get; init; } = [];

    /// <summary>Whether a text that it passes is part of a class.</summary>
    public bool Spells(string name) =>
        Arguments.SelectMany(argument => argument.Value.Strings()).Any(text => text.Length > 0 && name.Contains(text));
}

/// <summary>The block that an <c>@include</c> passes, with the frame in which it was written.</summary>
internal sealed record ContentBlock(SourceNode Include, Frame Caller);

/// <summary>A mixin that is running, and how many guesses had been made when it began.</summary>
internal sealed record ActiveMixin(SourceNode Node, int Guesses, ActiveMixin? Outer)
{
    public int Depth { get; } = (Outer?.Depth ?? 0) + 1;

    /// <summary>The innermost run of a mixin, if it is running.</summary>
    public ActiveMixin? Find(SourceNode mixin)
    {
        var active = this;
        while (active is not null && active.Node != mixin)
        {
            active = active.Outer;
        }

        return active;
    }
}

/// <summary>All that the meaning of a statement depends on.</summary>
internal sealed record Frame(Scope Scope)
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

    /// <summary>
    /// In a mixin that nothing includes, or a branch that only another configuration takes. What is unknown there is no
    /// fault.
    /// </summary>
    public bool IsHypothetical { get; init; }

    /// <summary>
    /// Whether <c>default()</c> holds in a Less guard, which it does when no other overload's guard has.
    /// </summary>
    public bool IsDefaultCase { get; init; }

    /// <summary>The values that <c>with</c> gives the module's <c>!default</c> variables.</summary>
    public Dictionary<string, Value>? Configuration { get; init; }

    public Frame Nest(bool isControl = false) => this with { Scope = Scope.Nest(isControl) };
}
