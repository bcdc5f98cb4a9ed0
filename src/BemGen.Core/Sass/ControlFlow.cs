namespace BemGen.Sass;

/// <summary>Runs <c>@if</c> and the loops, and counts what loops and mixins expand to.</summary>
internal sealed class ControlFlow(Evaluator values, BatchSheets sheets, Action<SourceNode, Frame> runBlock)
{
    // Counting classes costs more than counting rounds, so it is done only every so many rounds.
    private const int RoundsBetweenCounts = 64;

    private (SourceNode Node, Frame Place)? _outermost;
    private int _expansions;
    private bool _isAbandoned;

    /// <summary>
    /// A condition that is certain takes its own branch. One on a <c>!default</c> variable may go the other way in
    /// another configuration, so each branch is read, though only the one that is taken sets variables.
    /// </summary>
    public void If(SourceNode node, Frame frame)
    {
        var (isTaken, mayBeTaken) = (false, false);
        List<Binding> doubtful = [];
        for (var branch = node; branch is not null; branch = branch.Else)
        {
            var holds = branch.Rest.IsEmpty ? true : values.Evaluate(branch.Rest, frame).IsTrue;
            var isSetting = !branch.Rest.IsEmpty && values.Read == Sources.Setting;
            var inner = frame.Nest(isControl: true);
            if (holds == true && !isTaken && !mayBeTaken)
            {
                runBlock(branch, inner);
            }
            else if (holds != false && !isTaken)
            {
                doubtful.AddRange(Guess(branch, inner));
            }
            else if (holds != false || isSetting)
            {
                var otherwise = inner with { Guesses = frame.Guesses + 1, IsHypothetical = true };
                values.Trial(() => runBlock(branch, otherwise));
            }

            if (holds == true && !isSetting)
            {
                break;
            }

            isTaken |= holds == true;
            mayBeTaken |= holds is null;
        }

        values.Forget(doubtful);
    }

    /// <summary>
    /// Reads a block that may never run, and says so if it has classes. Gives the variables that it changed.
    /// </summary>
    public List<Binding> Guess(SourceNode block, Frame frame) => Guess(block, frame, inner => runBlock(block, inner));

    public List<Binding> Guess(SourceNode condition, Frame frame, Action<Frame> run)
    {
        var before = sheets.ClassesSinceMark;
        var changed = values.Trial(() => run(frame with { Guesses = frame.Guesses + 1 }));
        if (sheets.ClassesSinceMark > before)
        {
            sheets.Guessed(condition, frame);
        }

        return changed;
    }

    public void Loop(SourceNode loop, Frame frame) => Expand(loop, frame, () =>
        {
            foreach (var round in Loops.Rounds(loop, frame, values).TakeWhile(_ => TryCount()))
            {
                if (round.Guesses > frame.Guesses)
                {
                    values.Forget(Guess(loop, round));
                }
                else
                {
                    runBlock(loop, round);
                }
            }
        });

    /// <summary>
    /// Runs a loop or an include. The outermost one starts a new count, and gives no class if it passes a limit.
    /// </summary>
    public void Expand(SourceNode node, Frame frame, Action expand)
    {
        if (_outermost is not null)
        {
            expand();
            return;
        }

        _outermost = (node, frame);
        _expansions = 0;
        _isAbandoned = false;
        sheets.Mark();
        expand();
        if (_isAbandoned)
        {
            sheets.DropClassesSinceMark();
        }

        _outermost = null;
    }

    /// <summary>Counts one loop round or mixin call, unless there have been too many.</summary>
    public bool TryCount()
    {
        if (_isAbandoned || _outermost is not var (node, frame))
        {
            return !_isAbandoned;
        }

        var hasTooManyRounds = ++_expansions > Limits.Expansions;
        var hasTooManyClasses =
            _expansions % RoundsBetweenCounts == 0 && sheets.ClassesSinceMark > Limits.ClassesInExpansion;
        if (values.Budget.IsSpent)
        {
            sheets.OutOfSteps(node, frame);
        }
        else if (hasTooManyRounds)
        {
            sheets.PastLimit(
                node,
                frame,
                FormattableString.Invariant(
                    $"This statement passes the limit of {Limits.Expansions:N0} loop rounds and mixin calls"
                )
            );
        }
        else if (hasTooManyClasses)
        {
            sheets.PastLimit(
                node,
                frame,
                FormattableString.Invariant(
                    $"This statement passes the limit of {Limits.ClassesInExpansion:N0} classes"
                )
            );
        }

        _isAbandoned = values.Budget.IsSpent || hasTooManyRounds || hasTooManyClasses;
        return !_isAbandoned;
    }

    /// <summary>Ends the outermost expansion, whose fault was reported already.</summary>
    public void Abandon() => _isAbandoned = true;
}
