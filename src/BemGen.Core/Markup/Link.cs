using System.Text.RegularExpressions;
using BemGen.Inputs;

namespace BemGen.Markup;

/// <summary>The URL of a stylesheet or script that a page loads.</summary>
/// <param name="Span">Where it is typed.</param>
/// <param name="Url">As typed, but for a call around it such as <c>@Assets["app.css"]</c>.</param>
internal sealed record Link(TextSpan Span, string Url)
{
    private static readonly Regex Wrapped = new(
        """^@\(?(?:Assets\[|Url\.Content\(|Href\()\s*\$?"(?<url>[^"]*)"\s*[\])]\)?$""",
        RegexOptions.CultureInvariant
    );

    private static readonly Regex PackageMark = new(@"(?<=\w)@(?=v?\d|latest|next)|@@", RegexOptions.CultureInvariant);

    private static readonly Regex Version = new(@"[-.]v?\d+(?:\.\d+)+", RegexOptions.CultureInvariant);

    public bool IsRemote => Authorship.IsRemoteUrl(Url);

    /// <summary>Without its query, and without what ends a call that the URL stands in.</summary>
    public string Path => Url.Split('?', '#')[0].TrimEnd('"', ']', ')');

    /// <summary>Whether code gives a part of its path.</summary>
    public bool IsComputed { get; private init; }

    /// <summary>The last step of its path.</summary>
    public string FileName => Path[(Path.LastIndexOfAny(['/', '"']) + 1)..];

    public bool IsFetched(FetchedFiles fetched) =>
        IsComputed ? fetched.HasNamed(FileName) : fetched.Find(Url) is not null;

    /// <summary>A build often puts a package's version in the name of its copy.</summary>
    public static string WithoutVersion(string url) => Version.Replace(url, "");

    public static Link Read(TextSpan span, string text, bool isRazor)
    {
        var typed = span.In(text).Trim();
        var wrapped = Wrapped.Match(typed);
        var url = wrapped.Success ? wrapped.Groups["url"].Value : typed;
        var path = url.Split('?')[0];

        // In bootstrap@5.3.3 and @@kit/look, the @ is text.
        var hasRazor = isRazor && !wrapped.Success && PackageMark.Replace(path, "").Contains("@");
        return new Link(span, isRazor ? url.Replace("@@", "@") : url)
        {
            IsComputed = hasRazor || path.IndexOfAny(['{', '<', '%']) >= 0 && !IsEscapedOnly(path),
        };
    }

    private static bool IsEscapedOnly(string path) =>
        path.IndexOfAny(['{', '<']) < 0 && Uri.UnescapeDataString(path).IndexOf('%') < 0;
}
