using System.Globalization;
using CsCheck;

namespace BemGen.Tests.Generator;

public class NameTests
{
    private static readonly Gen<string> Name = Gen.OneOf<string>(
            "a",
            "A",
            "b",
            "i",
            "İ",
            "1",
            "2",
            "-",
            "--",
            "_",
            "__",
            "mix",
            "bem",
            "class",
            "value",
            "size",
            "to-string",
            "system",
            "first",
            "node",
            "block",
            "equals",
            "builders",
            "bem-class",
            ":",
            "/",
            "\"",
            "\\",
            "<",
            "é",
            "я",
            "😀",
            "\u2028",
            "is-"
        )
        .Array[1, 5]
        .Select(string.Concat);

    [Theory]
    [InlineData("date-picker", "Bem.DatePicker")]
    [InlineData("sm:p-2", "Bem.SmP2")]
    [InlineData("2xl", "Bem._2xl")]
    [InlineData("ratio-16-9", "Bem.Ratio16_9")]
    [InlineData("myURL", "Bem.MyURL")]
    [InlineData("кнопка", "Bem.Кнопка")]
    [InlineData("bem", "Bem.Bem_")]
    [InlineData("equals", "Bem.Equals_")]
    [InlineData("card__mix", "Bem.Card.Mix_")]
    [InlineData("card__card", "Bem.Card.Card")]
    [InlineData("a__b__c", "Bem.A.BC")]
    public void A_class_gets_its_name(string name, string member) =>
        Assert.Equal([name], Project.Css(Rules([name])).Build().Say(member));

    [Theory]
    [InlineData("a--b--c", "Bem.A.BC()")]
    [InlineData("a--b__c", "Bem.A.BC()")]
    [InlineData("a--to-string", "Bem.A.ToString_()")]
    public void A_modifier_gets_its_name(string name, string member) =>
        Assert.Equal(["a " + name], Project.Css(Rules([name])).Build().Say(member));

    [Fact]
    public void Of_two_classes_that_want_one_name_neither_gets_it()
    {
        var built = Project.Css(".task-2, .task2 {}").Build();
        Assert.NotEmpty(built.Diagnose("Bem.Task2"));
        Assert.Equal(["task-2", "task2"], built.Say("Bem.Task2__task_2", "Bem.Task2__task2"));
    }

    [Fact]
    public void A_block_keeps_its_name_against_an_enum() =>
        Assert.Equal(
            ["tab-size", "tab tab--size_s"],
            Project.Css(".tab--size_s, .tab-size {}").Build().Say("Bem.TabSize", "Bem.Tab.Size(Bem.TabSizeValue.S)")
        );

    [Fact]
    public void Any_classes_compile_and_come_back_exactly() => Seeded.Each(Name.Array[1, 60], 40, names => Assert.Empty(
                names.Except(
                    Project
                        .Css(Rules(names))
                        .Set(
                            "Naming="
                                + (names.Length % 4) switch
                                {
                                    0 => "origin",
                                    1 => "react",
                                    2 => "suit",
                                    _ => "two-dashes",
                                }
                        )
                        .Build()
                        .Classes()
                )
            ));

    [Fact]
    public void Order_folder_and_culture_change_nothing() =>
        Seeded.Each(Gen.Select(Name.Array[20], Name.Array[20]), 8, names =>
        {
            Project Make(string folder) =>
                new Project(folder).With("a.css", Rules(names.Item1)).With("b.css", Rules(names.Item2));
            var (plain, culture) = (Make("Shop").Build().Source, CultureInfo.CurrentCulture);
            CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
            try
            {
                var moved = Make("C# apps/Shop");
                Assert.Equal(plain, new Built(moved, [.. Enumerable.Reverse(moved.AdditionalFiles())]).Source);
            }
            finally
            {
                CultureInfo.CurrentCulture = culture;
            }
        });

    private static string Rules(IEnumerable<string> names) =>
        string.Concat(
            names.Select(name =>
                $".{string.Concat(name.EnumerateRunes().Select(rune => $"\\{rune.Value:x} "))} {{ top: 0 }}\n"
            )
        );
}
