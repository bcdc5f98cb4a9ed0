using BemGen.Checks;
using CsCheck;

namespace BemGen.Core.Tests.Checks;

/// <summary>The two laws of sight, on random projects whose names lie close together.</summary>
public class SightLawTests
{
    private static readonly Gen<string> Part = Seeded.OneOf(
        "",
        "",
        "__title",
        "__titel",
        "__row",
        "--wide",
        "-title",
        "-2",
        "-3",
        "-12"
    );

    private static readonly Gen<string[]> LibraryClasses = Classes("kit-table", "kit-tabel", "kit-panel", "btn", "col");
    private static readonly Gen<string[]> OwnClasses = Classes(
        "shop-card",
        "shop-crad",
        "shop-list",
        "basket",
        "btn-black"
    );

    [Theory]
    [InlineData("@import 'kit/all';", "", "node_modules/kit/all.css", "false")]
    [InlineData("@import 'kit/all';", "", "node_modules/kit/all.css", "true")]
    [InlineData("", "<link rel='stylesheet' href='lib/kit/all.css'>", "wwwroot/lib/kit/all.css", "false")]
    [InlineData("", "<link rel='stylesheet' href='lib/kit/all.css'>", "wwwroot/lib/kit/all.css", "true")]
    public void Hiding_a_stylesheet_adds_no_warning_for_its_classes(
        string import,
        string link,
        string file,
        string isStrict
    ) => Seeded.Each(Gen.Select(LibraryClasses, OwnClasses, LibraryClasses), 40, sample =>
        {
            var (library, own, restyled) = sample;
            var project = Project
                .Scss(import + Rule([.. own, .. restyled.Take(1)]))
                .Set($"Strict={isStrict}")
                .With("Home.razor", link + Markup([.. library, .. own]));

            var hidden = FindingsOn(library, project);
            var inSight = FindingsOn(library, project.With(file, Rule(library)));

            Assert.Empty(hidden.Except(inSight));
        });

    [Theory]
    [InlineData("false")]
    [InlineData("true")]
    public void With_no_gap_a_file_that_names_neither_a_class_nor_its_block_changes_nothing(string isStrict) =>
        Seeded.Each(
            Gen.Select(
                OwnClasses,
                OwnClasses,
                Classes("shop-main", "shop-shell", "shop-foot", "shop-cards", "kit-table")
            ),
            60,
            sample =>
            {
                var (styled, written, unrelated) = sample;
                var project = Project.Css(Rule(styled)).Set($"Strict={isStrict}").With("Home.razor", Markup(written));

                var alone = FindingsOn(written, project);
                var amongOthers = FindingsOn(
                    written,
                    project.With("Other.razor", Markup([.. unrelated, .. unrelated, .. unrelated]))
                );

                Assert.Equal(alone, amongOthers);
            }
        );

    private static Gen<string[]> Classes(params string[] blocks) =>
        Gen.Select(Seeded.OneOf(blocks), Part, string.Concat).Array[3, 12];

    private static string Rule(string[] classes) => $".{string.Join(", .", classes)} {{ top: 0 }}";

    private static string Markup(string[] classes) => string.Concat(classes.Select(name => $"<hr class='{name}'>"));

    private static List<string> FindingsOn(string[] classes, Project project) =>
        [
            .. project
                .Build()
                .Reports.Where(report =>
                    report.Place.StartsWith("Home", StringComparison.Ordinal) && classes.Contains(report.Finding.Class)
                )
                .Where(report => report.Finding.Kind.Severity == Severity.Warning)
                .Select(report => $"{report.Id} {report.Place} {report.Finding.Replacement}"),
        ];
}
