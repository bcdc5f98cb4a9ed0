using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BemGen.Tests.Support;

internal sealed class TextFile(string path, SourceText text) : AdditionalText
{
    public override string Path => path;

    public static TextFile Load(string path)
    {
        using var stream = File.OpenRead(path);
        return new TextFile(path.Replace('\\', '/'), SourceText.From(stream));
    }

    public override SourceText GetText(CancellationToken cancellationToken = default) => text;
}
