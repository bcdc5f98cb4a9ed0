using CsCheck;

namespace BemGen.Tests;

internal static class Seeded
{
    /// <summary>Tries the same values in every run. CsCheck's own seed fixes only the first.</summary>
    public static void Each<T>(Gen<T> values, int count, Action<T> assert)
    {
        var random = new PCG(1, 2026);
        for (var i = 0; i < count; i++)
        {
            Gen.Const(values.Generate(random, null, out _)).Sample(assert, iter: 1, threads: 1);
        }
    }

    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);
}
