namespace BemGen.Tests.Docs;

/// <summary>Runs each C# cell of docs/from-javascript.md, after the declarations that stand above the table.</summary>
public class JavaScriptPageTests
{
    private static readonly string Page = Repository.Read("docs/from-javascript.md");

    private static readonly Built Shop = Project
        .Css(".menu--open {}")
        .With(
            "Declarations.cs",
            $$"""
            global using System;
            global using System.Collections.Generic;
            global using static Declarations;
            using BemGen;
            static class Declarations
            {
            {{string.Concat(
                Page.Split("```")[1].Split('\n').Skip(1).Where(line => line.Length > 0).Select(line =>
                    $"public static {line}\n"
                )
            )}}
            }
            """
        )
        .Build();

    public static TheoryData<string, string> Cells
    {
        get
        {
            TheoryData<string, string> cells = [];
            foreach (
                var row in Page.Split('\n')
                    .Where(line => line.StartsWith("| ", StringComparison.Ordinal))
                    .Skip(1)
                    .Select(line => line.Split('|'))
            )
            {
                cells.Add(row[3].Trim().Trim('`'), row[4].Trim().Trim('`'));
            }

            return cells;
        }
    }

    [Theory]
    [MemberData(nameof(Cells))]
    public void A_cell_gives_the_text_beside_it(string code, string text) => Assert.Equal([text], Shop.Say(code));
}
