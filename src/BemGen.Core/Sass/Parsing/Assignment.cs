using BemGen.Css;

namespace BemGen.Sass;

/// <summary>What follows the colon of a Sass variable.</summary>
internal sealed record Assignment(TextSpan Expression, bool IsDefault, bool IsGlobal)
{
    public static Assignment Read(string text, TextSpan span)
    {
        var @default = Prelude.FindWord(text, span, "!default");
        var global = Prelude.FindWord(text, span, "!global");
        var end = new[] { @default, global, span.End }.Where(at => at >= 0).Min();
        return new Assignment(TextSpan.FromBounds(span.Start, end), @default >= 0, global >= 0);
    }
}
