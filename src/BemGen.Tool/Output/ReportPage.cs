using BemGen.Inputs;

namespace BemGen.Tool.Output;

/// <summary>Puts the report's data, script and styles into one page that may load nothing else.</summary>
internal static class ReportPage
{
    /// <param name="json">It must have each <c>&lt;</c> escaped, so that no text of a user can end its element.</param>
    public static string Write(string json) =>
        $"""
            {ToolOutput.ReportMark}
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>BemGen report</title>
            <style>
            {Manual.Resource("report.css")}</style>
            </head>
            <body>
            {Manual.Resource("report.html")}<script type="application/json" id="data">{json}</script>
            <script>
            {Manual.Resource("report.js")}</script>
            </body>
            </html>

            """.ReplaceLineEndings("\n");
}
