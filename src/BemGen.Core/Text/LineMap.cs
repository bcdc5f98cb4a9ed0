namespace BemGen.Text;

/// <summary>A line and a column, both from 0. The column counts UTF-16 units, as editors do.</summary>
internal readonly record struct LineColumn(int Line, int Column);

/// <summary>Converts between positions and lines, which end in LF, CR or both.</summary>
internal sealed class LineMap
{
    private readonly List<int> _starts = [0];
    private readonly string _text;

    public LineMap(string text)
    {
        _text = text;
        for (var at = 0; at < text.Length; at++)
        {
            if (text[at] == '\n' || (text[at] == '\r' && text.At(at + 1) != '\n'))
            {
                _starts.Add(at + 1);
            }
        }
    }

    public LineColumn LineColumnAt(int position)
    {
        var found = _starts.BinarySearch(position);
        var line = found >= 0 ? found : ~found - 1;
        return new LineColumn(line, position - _starts[line]);
    }

    /// <summary>
    /// A column past the end of its line gives that end, and a line past the last gives the end of the text.
    /// </summary>
    public int PositionOf(LineColumn place)
    {
        if (place.Line >= _starts.Count)
        {
            return _text.Length;
        }

        var start = _starts[Math.Max(place.Line, 0)];
        var length = _text.SkipLine(start) - start;
        return start + Math.Min(Math.Max(place.Column, 0), length);
    }
}
