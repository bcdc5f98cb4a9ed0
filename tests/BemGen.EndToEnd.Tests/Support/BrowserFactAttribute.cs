using BemGen.Tests;

namespace BemGen.EndToEnd.Tests.Support;

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Browser.Executable is null
            ? "No Chromium is on PATH. Install one, or set BEMGEN_BROWSER to its path."
            : null;
}
