using BemGen.Css;

namespace BemGen.Sass;

/// <summary>Defines and includes mixins, and reads the rules that a library's mixins hold of their own.</summary>
internal sealed class MixinRunner(
    Evaluator values,
    ControlFlow flow,
    BatchSheets sheets,
    Action<SourceNode, Frame> runBlock
)
{
    // A mixin that was not found, with one of these in its name, wraps its block in a query and leaves & as it is.
    private static readonly string[] QueryWords =
    [
        "media",
        "mq",
        "bp",
        "breakpoint",
        "breakpoints",
        "respond",
        "responsive",
        "screen",
        "query",
        "supports",
    ];

    public List<Callable> Defined { get; } = [];

    public Action<SourceNode, Frame> RunBlock => runBlock;

    /// <summary>
    /// An import that was not found explains every mixin that is not, and is reported in their place.
    /// </summary>
    public bool HasMissingImport { get; set; }

    /// <summary>The frame inside a mixin. Its caller is the outermost include in the project's own files.</summary>
    public static Frame Enter(Scope scope, Site include, Frame frame)
    {
        var keepsCaller = frame.Caller is { } outer && (!outer.Tree.IsLoaded || include.Tree.IsLoaded);
        return frame with
        {
            Scope = scope,
            Caller = keepsCaller ? frame.Caller : include,
            Content = include.Node.Children is null ? null : new ContentBlock(include.Node, frame),
        };
    }

    public void Define(SourceNode node, Frame frame)
    {
        var mixin = new Callable(node, frame.Scope);
        frame.Scope.Define(MemberKind.Mixin, node.Name).Callables = [mixin];
        Defined.Add(mixin);
    }

    public void Include(SourceNode include, Frame frame)
    {
        var mixin = frame.Scope.Find(MemberKind.Mixin, include.Name)?.Callables?[0];
        var arguments = values.EvaluateArguments(Prelude.InParentheses(frame.Tree.Text, include.Rest), frame);
        if (
            mixin is null
            && frame.Scope.File.GlobalName(include.Name) == "apply"
            && arguments is [{ Value.Target: Callable applied }, ..]
        )
        {
            mixin = applied;
            arguments.RemoveAt(0);
        }

        if (mixin is null)
        {
            IncludeUnknown(include, frame);
            return;
        }

        var site = new Site(frame.Tree, include) { Arguments = arguments };
        var callee = Enter(mixin.Scope.Nest(), site, frame);
        Parameters.Bind(mixin.Node, arguments, callee, values);
        flow.Expand(include, frame, () => Run(mixin, site, callee));
    }

    public void Run(Callable mixin, Site include, Frame callee)
    {
        // The real compiler knows the condition and ends this recursion, so it is no fault.
        var running = callee.Mixin?.Find(mixin.Node);
        if (running?.Guesses < callee.Guesses || !flow.TryCount())
        {
            return;
        }

        if (running is not null && callee.Mixin?.Depth >= Limits.Recursion)
        {
            var cause = $"The mixin '{include.Node.Name}' includes itself more than {Limits.Recursion} levels deep";
            sheets
                .SheetOf(include.Tree)
                .Report(
                    ProblemKind.Unreadable,
                    include.Node.Span,
                    $"{cause}, so it was not read to its end. Give it a condition that ends it"
                );
            flow.Abandon();
            return;
        }

        runBlock(mixin.Node, callee with { Mixin = new ActiveMixin(mixin.Node, callee.Guesses, callee.Mixin) });
    }

    public void Content(SourceNode node, Frame frame)
    {
        if (frame.Content is not var (include, caller))
        {
            if (frame.IsHypothetical)
            {
                // A mixin that nothing includes is assumed to get a content block with styles.
                sheets.Style(frame);
            }

            return;
        }

        var block = frame with
        {
            Scope = caller.Scope.Nest(),
            Caller = caller.Caller,
            Content = caller.Content,
            Mixin = caller.Mixin,
        };
        var arguments = values.EvaluateArguments(Prelude.InParentheses(frame.Tree.Text, node.Rest), frame);
        Parameters.Bind(BlockParameters(include, caller), arguments, block, values);
        if (flow.TryCount())
        {
            runBlock(include, block);
        }
    }

    /// <summary>Reads mixins with no argument and no parent, for the rules that need neither.</summary>
    public void ReadUncalled(IEnumerable<Callable> uncalled)
    {
        values.Forget(values.Mutated);
        foreach (var mixin in uncalled.DistinctByKey(mixin => mixin.Node).ToList())
        {
            var frame = new Frame(mixin.Scope.Nest())
            {
                Rule = OpenRule.Unknown,
                IsHypothetical = true,
                Mixin = new ActiveMixin(mixin.Node, 0, null),
                Guesses = mixin.Node.Guard.IsEmpty ? 0 : 1,
            };
            Parameters.Bind(mixin.Node, Parameters.Unseen, frame, values);
            flow.Expand(mixin.Node, frame, () => values.Trial(() => runBlock(mixin.Node, frame)));
        }
    }

    public void IncludeUnknown(SourceNode include, Frame frame)
    {
        var isQuery =
            include.Children is not null
            && include.Name.ToLowerInvariant().Split('-', '_', '.').Intersect(QueryWords).Any();
        if (!isQuery)
        {
            sheets.Style(frame);
            sheets.OpenParent(frame);
        }

        if (include.Children is not null)
        {
            var block = frame.Nest() with { Rule = isQuery ? frame.Rule : OpenRule.OfUnknownMixin };
            Parameters.Bind(BlockParameters(include, frame), Parameters.Unseen, block, values);
            runBlock(include, block);
        }
        else if (!HasMissingImport)
        {
            sheets.NeedsCompiler(include, frame);
        }
    }

    private static List<Parameter> BlockParameters(SourceNode include, Frame frame)
    {
        if (include.Parameters is null)
        {
            var keyword = Prelude.FindWord(frame.Tree.Text, include.Rest, "using");
            include.Parameters =
                keyword < 0
                    ? []
                    : Parameters.Read(frame.Tree.Text, TextSpan.FromBounds(keyword + "using".Length, include.Rest.End));
        }

        return include.Parameters;
    }
}
