using BemGen.Css;
using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Runs what Less calls: mixins with their overloads, detached rulesets, and <c>each()</c>.</summary>
internal sealed class LessCalls(Evaluator values, ControlFlow flow, MixinRunner mixins, BatchSheets sheets)
{
    private static readonly string[] EachVariables = ["@value", "@key", "@index"];

    public void Include(SourceNode include, Frame frame)
    {
        var arguments = values.EvaluateArguments(Prelude.InParentheses(frame.Tree.Text, include.Rest), frame);
        bool PassesGuard(Callable space) =>
            values.EvaluateGuard(space.Node.Guard, frame with { Scope = space.Scope }) != false;

        var scopes =
            include.Name[0] == '@'
                ? Ruleset(values.Variable(include.Name, frame))
                : LessMaps.Find(include.Name, frame.Scope, PassesGuard);
        var site = new Site(frame.Tree, include) { Arguments = arguments };
        flow.Expand(include, frame, () =>
        {
            if (!scopes.Any(overloads => TryCall(overloads, site, frame)))
            {
                mixins.IncludeUnknown(include, frame);
            }
        });
    }

    public void Each(SourceNode call, Frame frame)
    {
        var text = frame.Tree.Text;
        var inside = Prelude.InParentheses(text, call.Rest);
        var comma = Prelude.Find(text, inside, ',');
        var body = Prelude.Trim(text, comma + 1, inside.End);
        if (comma < 0 || body.IsEmpty || BodyOf(body, frame) is not var (block, names))
        {
            sheets.NeedsCompiler(call, frame);
            sheets.OpenParent(frame);
            return;
        }

        var list = values.Evaluate(TextSpan.FromBounds(inside.Start, comma), frame);
        flow.Expand(call, frame, () =>
        {
            foreach (var round in Rounds(list, frame).TakeWhile(_ => flow.TryCount()))
            {
                var inner = frame with { Scope = block.Scope.NestForCallFrom(frame.Scope) };
                foreach (var (name, value) in names.Zip(round, (name, value) => (name, value)))
                {
                    Parameters.Pass(inner.Scope, name, value);
                }

                mixins.RunBlock(block.Node, inner);
            }
        });
    }

    private static List<List<Callable>> Ruleset(Value value) =>
        value.Target is Callable ruleset
            ?
            [
                [ruleset],
            ]
            : [];

    // Either a ruleset, or a mixin without a name whose parameters rename the three variables.
    private (Callable Block, IEnumerable<string> Names)? BodyOf(TextSpan body, Frame frame)
    {
        var text = frame.Tree.Text;
        if (text[body.Start] is '.' or '#' && Prelude.Find(text, body, '{') is >= 0 and var brace)
        {
            var parameters = Parameters.Read(text, TextSpan.FromBounds(body.Start + 1, brace));
            return (
                new Callable(frame.Tree.BlockAt(brace), frame.Scope),
                parameters.Select(parameter => parameter.Name)
            );
        }

        return values.Evaluate(body, frame).Target is Callable ruleset ? (ruleset, EachVariables) : null;
    }

    private IEnumerable<Value[]> Rounds(Value list, Frame frame)
    {
        if (LessMaps.Entries(list, frame, values) is { } entries)
        {
            return entries.Select(
                (entry, index) => new[] { entry.Value, Value.From(entry.Key), Value.From(index + 1) }
            );
        }

        return list.IsUnknown || list.Target is not null
            ?
            [
                [Value.Unknown, Value.Unknown, Value.Unknown],
            ]
            : list.AsList.Select((item, index) => new[] { item, Value.From(index + 1), Value.From(index + 1) });
    }

    /// <summary>False where no overload takes the arguments, so that the search goes on in the next scope.</summary>
    private bool TryCall(List<Callable> overloads, Site site, Frame frame)
    {
        List<(Callable Mixin, Frame Callee)> fitting = [];
        foreach (var mixin in overloads.Where(mixin => !CallsItself(mixin, frame)))
        {
            var callee = MixinRunner.Enter(mixin.Scope.NestForCallFrom(frame.Scope), site, frame);
            Parameters.Pass(
                callee.Scope,
                "@arguments",
                Value.List(site.Arguments.Select(argument => argument.Value), " ")
            );
            if (Parameters.Bind(mixin.Node, [.. site.Arguments], callee, values))
            {
                fitting.Add((mixin, callee));
            }
        }

        var guards = fitting.ConvertAll(each => values.EvaluateGuard(each.Mixin.Node.Guard, each.Callee));
        if (!guards.Contains(true))
        {
            guards = fitting.ConvertAll(each =>
                values.EvaluateGuard(each.Mixin.Node.Guard, each.Callee with { IsDefaultCase = true })
            );
        }

        foreach (
            var ((mixin, callee), holds) in fitting
                .Zip(guards, (each, holds) => (each, holds))
                .Where(each => each.holds != false)
        )
        {
            if (holds is null)
            {
                flow.Guess(site.Node, frame, guessed =>
                    mixins.Run(mixin, site, callee with { Guesses = guessed.Guesses })
                );
            }
            else
            {
                mixins.Run(mixin, site, callee);
                callee.Scope.ReturnTo(frame.Scope);
            }
        }

        return fitting.Count > 0;
    }

    // In Less, .a { .a(); } calls another mixin named .a, and never the rule itself.
    private static bool CallsItself(Callable mixin, Frame frame) =>
        mixin.Node.Kind == NodeKind.Rule
        && (frame.Rule?.IsInside(mixin.Node) == true || frame.Mixin?.Find(mixin.Node) is not null);
}
