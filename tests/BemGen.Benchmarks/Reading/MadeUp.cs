using BemGen.Inputs;
using BemGen.Naming;

namespace BemGen.Benchmarks.Reading;

/// <summary>Made-up inputs, shaped like a design system's.</summary>
internal static class MadeUp
{
    public static readonly InputSettings Settings = new("Bem", new Convention(NameGrammar.TwoDashes, "", "is- has-"));

    /// <summary>A block with five classes, in about 800 bytes.</summary>
    public static string Block(int number) =>
        $$"""
            /** Block number {{number}}. */
            .block{{number}} { display: flex; gap: .5rem; padding: calc(1rem - 2px) 1.5rem; color: var(--ink, #1b1b1b); font: 400 1rem/1.5 "Source Sans", sans-serif; }
            .block{{number}}:hover, .block{{number}}:focus-visible > a[href] { outline: .25rem solid rgba(36, 145, 255, .8); outline-offset: 0; }
            .block{{number}}__title { margin: 0 0 .5rem; background: url("../img/title.svg") no-repeat center / 1rem 1rem; }
            .block{{number}}--wide { max-width: 64rem; margin-inline: auto; }
            .block{{number}}--size_s .block{{number}}__title { font-size: .87rem; line-height: 1.1; }
            @media (min-width: 40em) {
              .block{{number}}--size_l:not(.block{{number}}--wide) { padding: 2rem; transition: padding .15s ease-in-out; }
            }

            """;

    /// <summary>A script of at least this length, which uses one block's classes.</summary>
    public static string Script(int block, int length)
    {
        var function = $$"""
            // Opens the panel that a button names, and closes the others.
            document.addEventListener('click', async event => {
                const panel = event.target.closest('.block{{block}}');
                const title = panel?.querySelector('.block{{block}}__title')?.textContent.replace(/["'\s]+/g, ' ');
                const answer = await fetch(`/api/panels/${encodeURIComponent(title)}`, { method: 'POST' });
                panel.classList.toggle('block{{block}}--wide', answer.ok && panel.clientWidth / 2 > 320);
            });

            """;
        return string.Concat(Enumerable.Repeat(function, (length / function.Length) + 1));
    }

    public static InputFile File(string name) => new(InputKind.Stylesheet, $"/shop/{name}", name, Settings, Lint: true);
}
