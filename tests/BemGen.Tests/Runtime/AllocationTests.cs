using BemGen.Css;
using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Tests.Runtime;

public class AllocationTests
{
    private static readonly Built Shop = Project
        .Css(".a--x, .a--y, .a--size_s, .a--size_l, .a__e {}")
        .With(
            "Meter.cs",
            """
            static class Meter
            {
                public static long Bytes(System.Func<int, string> render)
                {
                    long before = 0;
                    for (var i = 0; i < 16; i++)
                    {
                        before = i == 8 ? System.GC.GetAllocatedBytesForCurrentThread() : before;
                        render(i % 8);
                    }

                    return System.GC.GetAllocatedBytesForCurrentThread() - before;
                }
            }
            """
        )
        .Build();

    [Theory]
    [InlineData("Bem.A.E")]
    [InlineData("Bem.A.X(i % 2 == 0).Y(i > 3).Size(i % 3 == 0 ? Bem.ASize.S : Bem.ASize.L)")]
    [InlineData("Bem.A.X().Mix(null).Mix(\" \").Mix(\"b\", false).Mix(\"a\").MixFrom(null)")]
    public void A_warm_builder_allocates_nothing(string builder) =>
        Assert.Equal(["0"], Shop.Say($"Meter.Bytes(i => {builder})"));

    [Theory]
    [InlineData("b", 8)]
    [InlineData(" b  a c", 10)]
    public void A_mix_allocates_its_result_at_most(string mix, int length)
    {
        var bytes = Shop.Say(
                $"Meter.Bytes(i => new string('a', {length}))",
                $"Meter.Bytes(i => Bem.A.X().Mix(\"{mix}\"))"
            )
            .Select(long.Parse)
            .ToList();
        Assert.InRange(bytes[1], 0, bytes[0]);
    }

    [Fact]
    public void Run_time_names_are_not_kept_without_bound()
    {
        var texts = Enumerable
            .Range(0, 100_000)
            .AsParallel()
            .SelectMany(i =>
            {
                // Several times, because only a call that comes again is remembered.
                string[] built =
                [
                    Enumerable.Range(0, 4).Select(_ => new BemBuilder($"b{i}").Modifier("k", $"v{i}")).ToList()[^1],
                    new BemClass("a").Mix($"m{i}"),
                ];
                Assert.Equal([$"b{i} b{i}--k_v{i}", $"a m{i}"], built);
                return built.Select(text => new WeakReference(text));
            })
            .ToList();
        GC.Collect();
        Assert.InRange(texts.Count(text => text.IsAlive), 0, 10_000);
    }

    [Fact]
    public void A_name_that_never_repeats_gives_the_same_text_as_one_that_does()
    {
        for (var i = 0; i < 2000; i++)
        {
            var (block, value) = ($"id{i}", $"v{i}");
            var keyed = new BemBuilder("row").Modifier("key", value).Modifier("on");

            Assert.Equal(
                $"{block}__a {block}__a--k_{value}",
                new BemBuilder(block).Modifier("x").Element("a").Modifier("k", value)
            );
            Assert.Equal($"row row--key_{value} row--on", keyed.Modifier("key", value));
            Assert.Equal("row row--on row--key_other", keyed.Modifier("key", "other"));
            Assert.Equal([value, $"row__{block}"], [keyed.GetModifier("key")!, keyed.Element(block).ToString()]);
        }
    }

    [Theory]
    [InlineData("block")]
    [InlineData("element")]
    [InlineData("value")]
    public void A_name_that_never_repeats_allocates_only_the_result(string part)
    {
        string Build(string name) =>
            part switch
            {
                "block" => new BemBuilder(name).Modifier("on"),
                "element" => new BemBuilder("grid").Element(name).Modifier("on"),
                _ => new BemBuilder("grid").Modifier("key", name),
            };

        // The median, since other tests share the table of calls, and can push an entry out.
        static long MedianBytes(Func<string, string> build) =>
            Enumerable
                .Range(1000, 1001)
                .Select(i => $"name-{i}")
                .Select(name =>
                {
                    var before = GC.GetAllocatedBytesForCurrentThread();
                    build(name);
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                })
                .Order()
                .ElementAt(500);

        var length = Build("name-0000").Length;
        Assert.Equal(MedianBytes(_ => new string('a', length)), MedianBytes(Build));
    }

    [Fact]
    public void A_new_name_of_any_length_is_written_whole()
    {
        const string Letters = "abcdefghijklmnopqrstuvwxyz";
        for (var length = 1; length <= Letters.Length; length++)
        {
            var (block, flag) = (Letters[..length], Letters[^length..]);
            Assert.Equal($"{block} {block}--{flag}", new BemBuilder(block).Modifier(flag));
        }
    }

    [Fact]
    public void Reading_CSS_allocates_for_its_classes_and_not_for_its_tokens()
    {
        static long Bytes(int rules)
        {
            var css = string.Concat(
                Enumerable.Repeat(
                    "@media (min-width: 1px) { .a > .b:not(.c), .a.is-on { color: red; background: url(a.png) } } /* c */\n",
                    rules
                )
            );
            var sheet = new SheetBuilder(
                new InputFile(
                    InputKind.Stylesheet,
                    "/a.css",
                    "a.css",
                    new InputSettings("Bem", new Convention(NameGrammar.TwoDashes, "", "is-")),
                    true
                ),
                css,
                true
            );
            var before = GC.GetAllocatedBytesForCurrentThread();
            CssReader.Read(css, sheet, default);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Bytes(10_000), 0, Bytes(10) + 20_000);
    }
}
