namespace BemGen;

/// <summary>What a builder does to its text after the modifiers, in call order.</summary>
internal sealed class MixChain(MixChain? previous, Func<BemClass, ModifierChain?, BemClass> step)
{
    private readonly MixChain? _previous = previous;
    private readonly Func<BemClass, ModifierChain?, BemClass> _step = step;

    public BemClass Apply(BemClass classes, ModifierChain? modifiers)
    {
        if (_previous is null)
        {
            return _step(classes, modifiers);
        }

        var steps = new Stack<MixChain>();
        for (var link = this; link is not null; link = link._previous)
        {
            steps.Push(link);
        }

        return steps.Aggregate(classes, (text, link) => link._step(text, modifiers));
    }
}
