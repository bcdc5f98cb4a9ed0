namespace BemGen.Tests.Bundler;

public class OrderTests
{
    private readonly Bundled _levels = new Bundled().Files(
        "c/a.css c/a__e.css c/a__e_m.css c/a_k.css c/a_k_v.css c/b.css c/b__e.css c/b_m.css c/b_k_v.css c/p.css c/z.css"
    );

    [Theory]
    [InlineData("""{ "c": ["_k_v", "__e", "_m", "b", "_m"] }""", "b b_m a a_k a_k_v a__e a__e_m")]
    [InlineData("""{ /* why */ "mustDeps": "z", "shouldDeps": ["b",], }""", "z b a")]
    [InlineData("""{ "shouldDeps": { "elems": ["e"], "mods": { "k": "v" } } }""", "a a_k a_k_v a__e")]
    [InlineData("""{ "shouldDeps": { "elem": "e", "mods": ["m"] } }""", "a a__e a__e_m")]
    [InlineData("""{ "shouldDeps": { "block": "b", "elem": "e" } }""", "b__e a")]
    [InlineData(
        """{ "shouldDeps": { "block": "b", "elems": { "elem": "e" }, "mods": { "m": true, "k": ["v"], "off": false } } }""",
        "b b_m b_k_v b__e a"
    )]
    [InlineData("""{ "mustDeps": { "mod": "k", "val": "v" } }""", "a a_k a_k_v")]
    [InlineData("""[{ "shouldDeps": ["b", "z"], "noDeps": "b" }, { "tech": "js", "mustDeps": "p" }]""", "z a")]
    [InlineData("// nothing yet", "a")]
    public void An_entry_brings_what_it_depends_on(string deps, string order) =>
        Assert.Equal(order, _levels.With("c/a.deps.json", deps).Run("b.css", "Entries=a").Order());

    [Fact]
    public void Without_entries_every_entity_is_there_once() =>
        Assert.Equal(
            "z a a_k a_k_v a__e a__e_m b b_k_v b_m b__e p",
            _levels.With("c/a.deps.json", """{ "c": ["z"] }""").Run("b.css").Order()
        );

    [Fact]
    public void A_blocks_own_parts_come_before_the_page_that_needs_the_block() =>
        Assert.Equal(
            "b b__e p",
            _levels
                .With("c/p.deps.json", """{ "c": ["b"] }""")
                .With("c/b.deps.json", """{ "c": ["__e"] }""")
                .Run("b.css", "Entries=p")
                .Order()
        );

    [Fact]
    public void An_element_waits_for_what_it_depends_on() =>
        Assert.Equal(
            "a p z a__e",
            _levels
                .With("c/p.deps.json", """{ "c": ["a"] }""")
                .With("c/a.deps.json", """{ "c": ["__e"] }""")
                .With("c/a__e.deps.json", """{ "c": ["z"] }""")
                .With("c/z.deps.json", """{ "c": ["p"] }""")
                .Run("b.css", "Entries=p")
                .Order()
        );

    [Theory]
    [InlineData("a")]
    [InlineData("b")]
    public void In_a_cycle_mustDeps_win(string entry) =>
        Assert.Equal(
            "a b",
            _levels
                .With("c/a.deps.json", """{ "shouldDeps": "b" }""")
                .With("c/b.deps.json", """{ "mustDeps": "a" }""")
                .Run("b.css", $"Entries={entry}")
                .Order()
        );

    [Fact]
    public void Levels_and_then_layers_order_an_entitys_files() =>
        Assert.Equal(
            "a a@touch a@en desktop.blocks/a desktop.blocks/a@en",
            new Bundled()
                .Files(
                    "c/a@en.css c/a@de.css c/a@touch.css c/a.css c/a.ie.css desktop.blocks/a@en.css desktop.blocks/a.css phone.blocks/a.css"
                )
                .Run("b.css", "Layers=touch en desktop")
                .Order()
        );

    [Fact]
    public void A_template_makes_a_bundle_for_each_page_and_language()
    {
        var run = new Bundled()
            .Files("c/w.css c/w@en.css c/w@de.css c/p-a.css c/p-a__e.css c/p-b.css")
            .Run("{entry}/{layer}.css", "Entries=w p-*", "Layers=en de");
        Assert.Equal(["p-a/de.css", "p-a/en.css", "p-b/de.css", "p-b/en.css"], run.Written);
        Assert.Equal("w w@de p-a", run.Order("p-a/de.css"));
    }

    [Fact]
    public void A_long_chain_overflows_no_stack()
    {
        var chain = Enumerable
            .Range(0, 5000)
            .Aggregate(new Bundled(), (levels, i) =>
                levels.With($"c/b{i}.deps.json", $$"""{ "mustDeps": "b{{i + 1}}" }""")
            );
        Assert.Equal("b5000 b0", chain.Files("c/b0.css c/b5000.css").Run("b.css", "Entries=b0").Order());
    }

    [Fact]
    public void A_bundle_that_is_no_longer_asked_for_is_removed() =>
        Assert.Equal(["new.css"], _levels.Run("old.css").Run("new.css").Written);

    [Theory]
    [InlineData("({ mustDeps: 'z', shouldDeps: [{ block: 'b', mods: { m: true } },] })", "z b b_m a")]
    [InlineData(
        "// why\n[{ shouldDeps: { elems: ['e'] } }, { tech: 'spec.js', mustDeps: { block: 'p', tech: 'css' } }];",
        "a a__e"
    )]
    [InlineData("module.exports = { mustDeps: ['only-a-script', 'z'] };", "z a")]
    [InlineData("({ mustDeps: { block: 'z', include: false } })", "a")]
    [InlineData("({ shouldDeps: ['b', 'z', { block: 'b', include: false, mustDeps: 'z' }] })", "z b a")]
    public void A_deps_js_is_read_as_a_literal(string deps, string order) =>
        Assert.Equal(order, _levels.With("c/a.deps.js", deps).Run("b.css", "Entries=a").Order());

    [Fact]
    public void A_layer_is_named_in_any_letter_case() =>
        Assert.Equal(
            "a@en desktop.blocks/a",
            new Bundled().Files("c/a@en.css desktop.blocks/a.css").Run("b.css", "Layers=Desktop EN").Order()
        );
}
