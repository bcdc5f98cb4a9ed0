using System.Text;

namespace BemGen.Emit;

/// <summary>Writes indented lines, ended the same way on every OS.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isAtBlockStart = true;

    public void Line(string line)
    {
        _text.Append(' ', _depth * 4).Append(line).Append('\n');
        _isAtBlockStart = false;
    }

    /// <summary>A blank line, unless a block has just begun.</summary>
    public void Gap()
    {
        if (!_isAtBlockStart)
        {
            _text.Append('\n');
        }
    }

    public void Open(string header)
    {
        Line(header);
        Line("{");
        (_depth, _isAtBlockStart) = (_depth + 1, true);
    }

    public void Close(string closer = "}")
    {
        _depth--;
        Line(closer);
    }

    public override string ToString() => _text.ToString();
}
