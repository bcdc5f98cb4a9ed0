using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace BemGen;

/// <summary>
/// The same calls come on every render, so the state that each leads to is kept, in a table of fixed size where a new
/// entry takes the place of an old one.
/// </summary>
internal static class RecentCalls
{
    private const int SlotBits = 12;
    private const int TableSize = 1 << SlotBits;

    private static readonly Entry?[] Table = new Entry?[TableSize];
    private static readonly int[] LastMissed = new int[TableSize];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFind(BuilderCall call, [NotNullWhen(true)] out BuilderState? result)
    {
        if (
            Table[SlotOf(call)] is { } entry
            && ReferenceEquals(entry.Call.From, call.From)
            && entry.Call.Kind == call.Kind
            && entry.Call.Name == call.Name
            && (call.Kind != BuilderCallKind.Key || entry.Call.Value == call.Value)
        )
        {
            result = entry.Result;
            return true;
        }

        result = null;
        return false;
    }

    public static void Keep(BuilderCall call, BuilderState result) =>
        Volatile.Write(ref Table[SlotOf(call)], new Entry(call, result));

    /// <summary>
    /// Notes a call that was not found, and tells whether it was the last one missed in its slot. A name that comes
    /// once would only push out those that come again. A race here costs one more miss.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MissedBefore(BuilderCall call)
    {
        var whole = TextSample.Whole(TextSample.Whole(call.Hash, call.Name), call.Value);
        ref var last = ref LastMissed[SlotOf(call)];
        var missedBefore = last == whole;
        last = whole;
        return missedBefore;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(BuilderCall call) => call.Hash >>> (32 - SlotBits);

    private sealed class Entry(BuilderCall call, BuilderState result)
    {
        public readonly BuilderCall Call = call;
        public readonly BuilderState Result = result;
    }
}
