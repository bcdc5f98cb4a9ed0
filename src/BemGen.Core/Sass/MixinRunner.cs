using BemGen.Sass.Values;

namespace BemGen.Sass;

/// <summary>Defines and includes mixins, and reads the rules that they hold of their own.</summary>
internal sealed class MixinRunner(Evaluator values, ControlFlow flow, Findings findings, Action<SourceNode, Place> runBlock)
{
    // A mixin from outside the inputs with one of these in its name wraps its block in a query, and leaves & as it is.
    private static readonly string[] QueryWords = ["media", "mq", "bp", "breakpoint", "breakpoints", "respond", "responsive", "screen", "query", "supports"];

    private readonly List<Callable> _defined = [];

    public void Define(SourceNode node, Place place)
    {
        var mixin = new Callable(node, place.Scope);
        var binding = place.Scope.Define("+", node.Name);
        binding.Callables = place.Tree.IsLess ? binding.Callables ?? [] : [];
        binding.Callables.Add(mixin);
        if (node.Kind == NodeKind.Mixin)
        {
            _defined.Add(mixin);
        }
    }

    public void Include(SourceNode include, Place place)
    {
        if (place.Scope.Find("+", include.Name)?.Callables is not { } mixins)
        {
            IncludeUnknown(include, place);
            return;
        }

        var arguments = values.EvaluateArguments(Prelude.InParentheses(place.Tree.Text, include.Rest), place);
        flow.Expand(include, place, () =>
        {
            foreach (var mixin in mixins.ToArray().TakeWhile(_ => flow.TryCount()))
            {
                Call(mixin, arguments, include, place);
            }
        });
    }

    public void Content(SourceNode node, Place place)
    {
        if (place.Content is not var (include, caller))
        {
            // Read for its own rules, a mixin is taken to get a block with styles.
            place.Rule?.MakeReal(findings.SheetOf);
            return;
        }

        var block = place with { Scope = caller.Scope.Nest(), Caller = caller.Caller, Content = caller.Content, Mixin = caller.Mixin };
        Parameters.Bind(UsingClause(include, caller), values.EvaluateArguments(Prelude.InParentheses(place.Tree.Text, node.Rest), place), block, values);
        if (flow.TryCount())
        {
            runBlock(include, block);
        }
    }

    /// <summary>Reads each mixin with no argument and no parent, for the rules that need neither.</summary>
    public void ReadUncalled(int batch)
    {
        values.Forget(values.Mutated);
        foreach (var mixin in _defined.Where(mixin => mixin.Scope.File.Source.Batch == batch).DistinctBy(mixin => mixin.Node).ToList())
        {
            var place = new Place(mixin.Scope.Nest()) { Rule = OpenRule.Unknown, IsUncalled = true, Mixin = new ActiveMixin(mixin.Node, 0, null) };
            Parameters.Bind(mixin.Node.Rest, Parameters.Unseen, place, values);
            place = place with { Guesses = mixin.Node.Guard.IsEmpty ? 0 : 1 };
            flow.Expand(mixin.Node, place, () => values.Trial(() => runBlock(mixin.Node, place)));
        }
    }

    private static TextSpan UsingClause(SourceNode include, Place place) =>
        Prelude.FindWord(place.Tree.Text, include.Rest, "using") is >= 0 and var keyword ? TextSpan.FromBounds(keyword + "using".Length, include.Rest.End) : default;

    private void Call(Callable mixin, List<Argument> arguments, SourceNode include, Place place)
    {
        var callee = place with
        {
            Scope = mixin.Scope.Nest(),
            Caller = place.Caller ?? new Site(place.Tree, include),
            Content = include.Children is null ? null : new ContentBlock(include, place),
        };
        var fits = Parameters.Bind(mixin.Node.Kind == NodeKind.Mixin ? mixin.Node.Rest : default, arguments, callee, values);
        var holds = mixin.Node.Guard.IsEmpty ? true : Guard(mixin.Node.Guard, callee);
        if ((callee.Tree.IsLess && !fits) || holds == false)
        {
            return;
        }

        callee = callee with { Guesses = place.Guesses + (holds is null ? 1 : 0) };
        var (running, depth) = (default(ActiveMixin), 0);
        for (var active = place.Mixin; active is not null; active = active.Outer, depth++)
        {
            running ??= active.Node == mixin.Node ? active : null;
        }

        // Recursion under a condition that is not known would end in the real compiler, and Less skips a rule that calls itself.
        if (running is not null && (running.Guesses < callee.Guesses || mixin.Node.Kind == NodeKind.Rule))
        {
            return;
        }

        if (running is not null && depth >= Limits.Nesting / 2)
        {
            findings.Unreadable(include, place, $"The mixin '{include.Name}' includes itself more than {Limits.Nesting / 2} levels deep, so it was not read to its end. Give it a condition that ends it");
            flow.Abandon();
            return;
        }

        runBlock(mixin.Node, callee with { Mixin = new ActiveMixin(mixin.Node, callee.Guesses, place.Mixin) });
    }

    // A comma in a guard means "or".
    private bool? Guard(TextSpan guard, Place place) =>
        values.Evaluate(guard, place).AsList.Aggregate((bool?)false, (holds, condition) => holds | (condition == Value.Unknown ? null : condition == Value.True));

    private void IncludeUnknown(SourceNode include, Place place)
    {
        if (include.Children is null)
        {
            place.Rule?.MakeReal(findings.SheetOf);
            return;
        }

        var keepsParent = include.Name.ToLowerInvariant().Split('-', '_', '.').Intersect(QueryWords).Any();
        var rule = keepsParent ? place.Rule : new OpenRule([ResolvedSelector.Unknown], default) { IsOfUnknownMixin = true };
        var block = place.Nest() with { Rule = rule };
        Parameters.Bind(UsingClause(include, place), Parameters.Unseen, block, values);
        if (!keepsParent)
        {
            place.Rule?.MakeReal(findings.SheetOf);
        }

        runBlock(include, block);
    }
}
