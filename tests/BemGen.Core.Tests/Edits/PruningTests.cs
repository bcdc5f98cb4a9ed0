using BemGen.Edits;
using BemGen.Hosting;
using BemGen.Projects;

namespace BemGen.Core.Tests.Edits;

public class PruningTests
{
    [Theory]
    [InlineData(
        "a.css",
        ".a { top: 0 }\n\n/* Old. */\n.dead { top: 0 }\n\n.b { top: 0 }\n",
        ".a { top: 0 }\n\n.b { top: 0 }\n"
    )]
    [InlineData("a.css", ".a { top: 0 }\r\n\r\n.dead { top: 0 } /* Old. */\r\n", ".a { top: 0 }\r\n")]
    [InlineData("a.css", ".dead,\n.a,\n.dead:hover { top: 0 }", ".a { top: 0 }")]
    [InlineData("a.css", "@media print {\n  .dead { top: 0 }\n}\n@media print {}\n", "@media print {}\n")]
    [InlineData("a.css", "@layer x { .dead { top: 0 } }", "@layer x { }")]
    [InlineData("a.css", ".a:not(.dead), :is(.dead, .b) { top: 0 }", null)]
    [InlineData("a.css", ".dead::-moz-range-thumb, .a { top: 0 }", null)]
    [InlineData("a.css", ".dead .a { top: 0 }", null)]
    [InlineData("a.css", ".dead .a { top: 0 } .a { top: 1px }", ".a { top: 1px }")]
    [InlineData("a.css", "/* bem-ignore */ .dead { top: 0 }", null)]
    [InlineData(
        "a.scss",
        ".dead {\n  top: 0;\n  &:hover { top: 1px }\n  &__live { top: 2px }\n}",
        ".dead {\n  &__live { top: 2px }\n}"
    )]
    [InlineData("a.scss", "@mixin e { &__live { top: 0 } } .dead { @include e; }", null)]
    [InlineData("a.scss", ".dead { top: 0; $x: 1 !global; }", ".dead { $x: 1 !global; }")]
    [InlineData("a.scss", "@each $n in dead, a { .#{$n} { top: 0 } }", null)]
    [InlineData(
        "a.sass",
        ".a\n  top: 0\n.dead\n  top: 0\n  b\n    top: 0\n.b\n  top: 0\n",
        ".a\n  top: 0\n.b\n  top: 0\n"
    )]
    [InlineData("a.less", ".a { top: 0; .dead & { top: 1px } }", ".a { top: 0; }")]
    public void Only_what_styles_nothing_goes(string file, string before, string? after)
    {
        var project = OpenProject.Read(new Project().With(file, before).Items(), keepsOccurrences: false, default);
        var pruning = new Pruning(_ => null, _ => false);
        pruning.Add(project, ["dead"], default);
        Assert.Equal(after, pruning.Changes.Files.SingleOrDefault()?.NewText);
    }
}
