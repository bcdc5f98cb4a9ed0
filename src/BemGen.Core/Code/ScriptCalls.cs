using System.Text.RegularExpressions;

namespace BemGen.Code;

/// <summary>Tells where a script gives an element to code of others, by the selector that it passes.</summary>
internal static class ScriptCalls
{
    private const int Reach = 80;

    private static readonly Regex Call = new(
        @"(?<outer>new\s+[\w.]+\(\s*(?:document\.)?)?(?<callee>[\w$]+)\(\s*(?:\{[^{}()]*:\s*)?[""'`][\w#]*\.\z",
        RegexOptions.RightToLeft | RegexOptions.CultureInvariant
    );
    private static readonly Regex NextCall = new(@"\G[""'`]\s*\)\s*\.(?<callee>\w+)\(", RegexOptions.CultureInvariant);

    private static readonly HashSet<string> Lookups =
    [
        .. "$ jQuery querySelector querySelectorAll closest matches find is not filter parents children".Words(),
    ];

    private static readonly HashSet<string> PlainMethods =
    [
        .. Lookups,
        .. (
            "on off click each forEach addEventListener addClass removeClass toggleClass hasClass attr removeAttr prop css val text html "
            + "hide show toggle focus remove append first last eq parent data trigger getAttribute setAttribute"
        ).Words(),
    ];

    /// <summary>True for <c>new Slider(".gallery")</c> and <c>$(".gallery").slider()</c>, and not for a plain lookup.</summary>
    public static bool HandsOver(string text, TextSpan name)
    {
        if (Call.Match(text[Math.Max(name.Start - Reach, 0)..name.Start]) is not { Success: true } call)
        {
            return false;
        }

        var next = NextCall.Match(text, name.End).Groups["callee"];
        return call.Groups["outer"].Success
            || !Lookups.Contains(call.Groups["callee"].Value)
            || (next.Success && !PlainMethods.Contains(next.Value));
    }
}
