using CsCheck;

namespace BemGen.Core.Tests.Support;

internal static class Mutations
{
    /// <summary>
    /// A valid text with a few marks put in or taken out, and often cut short, as it is while someone types.
    /// </summary>
    public static Gen<string> Of(string valid) =>
        from edits in Gen.Select(
            Gen.Int[0, valid.Length],
            Gen.Int[0, 6],
            Gen.String[Gen.Char["{}()[]<>\"'`\\/*#@$&.,;:=!?-+ \t\n\0a1"], 0, 3]
        ).Array[0, 6]
        from length in Gen.Int[0, 2 * valid.Length]
        let edited = edits.Aggregate(valid, (text, edit) =>
            edit.Item1 + edit.Item2 > text.Length
                ? text
                : text.Remove(edit.Item1, edit.Item2).Insert(edit.Item1, edit.Item3)
        )
        select edited[..Math.Min(length, edited.Length)];

    /// <summary>Asserts that work neither throws nor needs much of a stack.</summary>
    public static void OnSmallStack(Action work)
    {
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(work), maxStackSize: 512 * 1024);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }
}
