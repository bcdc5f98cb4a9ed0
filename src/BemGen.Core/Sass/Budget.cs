using System.Runtime.CompilerServices;

namespace BemGen.Sass;

/// <summary>Counts the work and the depth of one batch, so that no input can hang it or overflow its stack.</summary>
internal sealed class Budget(CancellationToken cancellation)
{
    // Enough stack for the deepest allowed nesting, with mixins, functions and brackets inside it.
    private const int MaxDepth = Limits.Nesting + 128;

    private int _depth;

    public long Steps { get; private set; }

    public bool IsSpent => Steps > Limits.Steps;

    public void Spend(int steps) => Steps += steps;

    /// <summary>One level deeper, unless that is too deep. A success must be followed by <see cref="Leave"/>.</summary>
    public bool TryEnter()
    {
        cancellation.ThrowIfCancellationRequested();
        Steps++;
        if (_depth >= MaxDepth || (_depth % 16 == 15 && !HasStack()))
        {
            return false;
        }

        _depth++;
        return true;
    }

    public void Leave() => _depth--;

    private static bool HasStack()
    {
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return true;
        }
        catch (InsufficientExecutionStackException)
        {
            return false;
        }
    }
}
