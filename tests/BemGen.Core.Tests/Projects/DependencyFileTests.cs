using BemGen.Naming;
using BemGen.Projects;

namespace BemGen.Core.Tests.Projects;

public class DependencyFileTests
{
    private const string Script = """
        /* why */ ([{ tech: 'js', mustDeps: ['a', { block: "b", elems: [{ elem: 'e', mods: { m: true, k: ['v'] } }] }], // so
          shouldDeps: [{ include: false, mods: ['m'], mustDeps: { mod: 'k', val: 1 } },], noDeps: { elem: ['\x65', `f`] } }]);
        """;

    private static readonly LevelIndex NoLevels = new([], default);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_mutated_file_is_read_with_its_faults_in_range(bool isScript) =>
        Seeded.Each(Mutations.Of(Script), 6000, text =>
        {
            var file = Read(text, isScript);
            Assert.All(file.Faults, fault => Assert.InRange(fault.Position, 0, text.Length));
        });

    [Theory]
    [InlineData("[")]
    [InlineData("(")]
    [InlineData("{ mustDeps: ")]
    [InlineData("{ elems: [")]
    public void Endless_nesting_overflows_no_small_stack(string part) =>
        Mutations.OnSmallStack(() => Assert.NotEmpty(Read(string.Concat(Enumerable.Repeat(part, 50_000))).Faults));

    private static DependencyFile Read(string text, bool isScript = true) =>
        new(text, isScript, new NameParts("page"), NoLevels);
}
