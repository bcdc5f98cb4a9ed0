using CsCheck;

namespace BemGen.Core.Tests.Catalogs;

public class StableNameTests
{
    private static readonly Gen<string> Word = Gen.OneOf<string>(
        "a",
        "A",
        "b",
        "a-b",
        "aB",
        "a-1",
        "a1",
        "mix",
        "size"
    );

    private static readonly Gen<string> Class =
        from block in Word
        from element in Word.Select(word => "__" + word).Null(0.5)
        from modifier in Word.Select(word => "--" + word).Null(0.5)
        select block + element + modifier;

    [Fact]
    public void A_name_never_comes_to_mean_another_class() =>
        Seeded.Each(Gen.Select(Class.Array[1, 12], Class.Array[1, 12]), 300, classes =>
        {
            var before = ClassesByName(classes.Item1);
            var after = ClassesByName([.. classes.Item1.Skip(1), .. classes.Item2]);

            // Renaming a class to one that reads the same keeps its name, so only the classes that stayed count.
            var kept = before.Where(member => after.ContainsKey(member.Key) && after.ContainsValue(member.Value));
            Assert.All(kept, member => Assert.Equal(member.Value, after[member.Key]));
        });

    private static Dictionary<string, string> ClassesByName(string[] classes)
    {
        var built = Project.Css(string.Concat(classes.Select(name => $".{name} {{}}\n"))).Build();
        Dictionary<string, string> names = [];
        foreach (var block in built.Styles.Members(default).Blocks)
        {
            foreach (var entity in block.Elements.Prepend(block))
            {
                var path = entity == block ? block.Name : $"{block.Name}.{entity.Name}";
                names.Add(path, entity.Class);
                entity.Flags.ToList().ForEach(flag => names.Add($"{path}.{flag.Name}()", flag.Class));
            }
        }

        return names;
    }
}
