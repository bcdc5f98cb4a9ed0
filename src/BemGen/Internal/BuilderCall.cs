using System.Runtime.CompilerServices;

namespace BemGen;

/// <summary>What a <see cref="BuilderCall"/> adds. A gap stands for a word that the builder carries.</summary>
internal enum BuilderCallKind
{
    Block,
    Element,
    Flag,
    Key,
    BlockGap,
    ElementGap,
    ValueGap,
}

/// <summary>One call on a <see cref="BemBuilder"/>, as a key of <see cref="RecentCalls"/>.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct BuilderCall(object from, int fromHash, BuilderCallKind kind, string name, string value)
{
    /// <summary>The state that the call is made on, or the options where it is the first.</summary>
    public object From { get; } = from;

    public BuilderCallKind Kind { get; } = kind;

    public string Name { get; } = name;

    public string Value { get; } = value;

    public int Hash { get; } = TextSample.Mix(TextSample.Mix(fromHash + (int)kind, name), value);
}
