using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>
/// The rounds of <c>@each</c>, <c>@for</c> and <c>@while</c>. What is unknown gets one round, marked as a guess.
/// </summary>
internal static class Loops
{
    /// <summary>May never end; the caller counts.</summary>
    public static IEnumerable<Frame> Rounds(SourceNode loop, Frame frame, Evaluator values) =>
        loop.Kind switch
        {
            NodeKind.Each => Each(loop.Rest, frame, values),
            NodeKind.For => For(loop.Rest, frame, values),
            _ => While(loop.Rest, frame, values),
        };

    private static IEnumerable<Frame> Each(TextSpan header, Frame frame, Evaluator values)
    {
        var text = frame.Tree.Text;
        var keyword = Prelude.FindWord(text, header, "in");
        if (keyword < 0)
        {
            return [Guess(frame, [])];
        }

        List<string> names =
        [
            .. Prelude
                .Split(text, TextSpan.FromBounds(header.Start, keyword), ',')
                .Select(name => Prelude.TakeName(text, name).Name),
        ];
        var list = values.Evaluate(TextSpan.FromBounds(keyword + "in".Length, header.End), frame);
        if (list.IsUnknown)
        {
            return [Guess(frame, names)];
        }

        // A null setting stands for a list that the user may configure. Treat it as empty.
        if (list == Value.Null && (frame.IsHypothetical || values.Read.HasFlag(Sources.Setting)))
        {
            return [];
        }

        // Several variables destructure an item. Those without a part get null.
        Value PartOf(Value item, int index)
        {
            if (names.Count == 1 || item.IsUnknown)
            {
                return item;
            }

            return index < item.AsList.Count ? item.AsList[index] : Value.Null;
        }

        return list.AsList.Select(item => Round(frame, names, index => PartOf(item, index)));
    }

    private static IEnumerable<Frame> For(TextSpan header, Frame frame, Evaluator values)
    {
        var text = frame.Tree.Text;
        List<string> names = [Prelude.TakeName(text, header).Name];
        var from = Prelude.FindWord(text, header, "from");
        var keyword = Prelude.FindWord(text, header, "through") >= 0 ? "through" : "to";
        var until = Prelude.FindWord(text, header, keyword);
        if (
            from < 0
            || until < from
            || values.Evaluate(TextSpan.FromBounds(from + "from".Length, until), frame)
                is not { AsInteger: { } first } start
            || values.Evaluate(TextSpan.FromBounds(until + keyword.Length, header.End), frame).AsInteger is not { } last
        )
        {
            yield return Guess(frame, names);
            yield break;
        }

        var step = first <= last ? 1 : -1;
        for (long i = first, end = keyword == "to" ? last : (long)last + step; i != end; i += step)
        {
            var number = Value.From(i, start.Text);
            yield return Round(frame, names, _ => number);
        }
    }

    private static IEnumerable<Frame> While(TextSpan condition, Frame frame, Evaluator values)
    {
        // Sass gives the whole loop one scope, and evaluates the condition in it.
        frame = frame.Nest(isControl: true);
        bool? holds;
        while ((holds = values.Evaluate(condition, frame).IsTrue) == true)
        {
            yield return frame;
        }

        if (holds is null)
        {
            yield return Guess(frame, []);
        }
    }

    private static Frame Guess(Frame frame, List<string> names) =>
        Round(frame, names, _ => Value.Unknown) with
        {
            Guesses = frame.Guesses + 1,
        };

    private static Frame Round(Frame frame, List<string> names, Func<int, Value> valueAt)
    {
        var round = frame.Nest(isControl: true);
        for (var i = 0; i < names.Count; i++)
        {
            Parameters.Pass(round.Scope, names[i], valueAt(i));
        }

        return round;
    }
}
