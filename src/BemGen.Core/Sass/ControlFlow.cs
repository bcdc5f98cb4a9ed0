namespace BemGen.Sass;

/// <summary>Runs <c>@if</c> and the loops, and counts what loops and mixins expand to.</summary>
internal sealed class ControlFlow(Evaluator values, Findings findings, Action<SourceNode, Place> runBlock)
{
    private (SourceNode Node, Place Place)? _outermost;
    private int _expansions;
    private bool _isAbandoned;

    /// <summary>
    /// A condition on an argument or a loop variable picks its branch, or it would invent names.
    /// Any other is a setting that may change, so each branch is read, though only the one that is taken sets variables.
    /// </summary>
    public void If(SourceNode node, Place place)
    {
        var (isTaken, mayBeTaken, isByArgument) = (false, false, false);
        List<Binding> doubtful = [];
        for (var branch = node; branch is not null && !(isTaken && isByArgument); branch = branch.Else)
        {
            var holds = isTaken ? false : branch.Rest.IsEmpty ? true : values.Evaluate(branch.Rest, place).IsTrue;
            isByArgument = isTaken || branch.Rest.IsEmpty ? isByArgument : values.ReadPassed;
            if (holds == true && !mayBeTaken)
            {
                runBlock(branch, place.Nest(isControl: true));
            }
            else if (holds != false || !isByArgument)
            {
                var changed = Guess(branch, place.Nest(isControl: true) with { Guesses = place.Guesses + 1 });
                doubtful.AddRange(holds == false ? [] : changed);
            }

            isTaken |= holds == true;
            mayBeTaken |= holds is null;
        }

        values.Forget(doubtful);
    }

    public void Loop(SourceNode loop, Place place) => Expand(loop, place, () =>
    {
        foreach (var round in Loops.Rounds(loop, place, values).TakeWhile(_ => TryCount()))
        {
            if (round.Guesses > place.Guesses)
            {
                values.Forget(Guess(loop, round));
            }
            else
            {
                runBlock(loop, round);
            }
        }
    });

    /// <summary>Runs a loop or an include. The outermost one starts a new count, and answers for it.</summary>
    public void Expand(SourceNode node, Place place, Action expand)
    {
        if (_outermost is not null)
        {
            expand();
            return;
        }

        (_outermost, _expansions, _isAbandoned) = ((node, place), 0, false);
        expand();
        _outermost = null;
    }

    /// <summary>Counts one loop round or mixin call, unless there have been too many.</summary>
    public bool TryCount()
    {
        var limit = ++_expansions > Limits.Expansions ? "25,000 loop rounds and mixin calls" : values.Budget.IsSpent ? "5,000,000 steps for loops and mixins" : null;
        if (limit is not null && !_isAbandoned && _outermost is var (node, place))
        {
            _isAbandoned = true;
            findings.PastLimit(node, place, $"This statement passes the limit of {limit}");
        }

        return !_isAbandoned;
    }

    /// <summary>Ends the outermost expansion, whose fault was reported already.</summary>
    public void Abandon() => _isAbandoned = true;

    private List<Binding> Guess(SourceNode block, Place place) => values.Trial(() => runBlock(block, place));
}
