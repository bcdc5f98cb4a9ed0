using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>
/// Runs a Sass function. Unlike a mixin it makes no guess: the first thing that is unknown makes its result unknown.
/// </summary>
internal readonly struct FunctionBody(Evaluator values)
{
    /// <summary>Null where the block ends without <c>@return</c>.</summary>
    public Value? Run(SourceNode block, Frame frame)
    {
        if (values.MustStopCall || !values.Budget.TryEnter())
        {
            return Value.Unknown;
        }

        Value? result = null;
        for (var i = 0; result is null && i < block.Children?.Count; i++)
        {
            result = Step(block.Children[i], frame);
        }

        values.Budget.Leave();
        return result;
    }

    private Value? Step(SourceNode node, Frame frame)
    {
        switch (node.Kind)
        {
            case NodeKind.Return:
                return values.Evaluate(node.Rest, frame);
            case NodeKind.Variable:
                values.Assign(node, frame);
                return null;
            case NodeKind.If:
                for (var branch = node; branch is not null; branch = branch.Else)
                {
                    if (
                        (branch.Rest.IsEmpty ? true : values.Evaluate(branch.Rest, frame).IsTrue)
                        is var holds
                            and not false
                    )
                    {
                        return holds is null ? Value.Unknown : Run(branch, frame.Nest(isControl: true));
                    }
                }

                return null;
            case NodeKind.Each or NodeKind.For or NodeKind.While:
                foreach (var round in Loops.Rounds(node, frame, values))
                {
                    if ((round.Guesses > frame.Guesses ? Value.Unknown : Run(node, round)) is { } result)
                    {
                        return result;
                    }
                }

                return null;
            default:
                return null;
        }
    }
}
