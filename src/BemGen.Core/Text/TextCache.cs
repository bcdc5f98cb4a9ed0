namespace BemGen.Text;

/// <summary>
/// Keeps what was last made from each key's text. The compiler server hands each build new objects for the same files,
/// so only their content shows that they are unchanged.
/// </summary>
internal sealed class TextCache<TKey, TValue>
    where TKey : notnull
    where TValue : class
{
    // A server that has built many projects starts afresh, so that it does not grow without end.
    private const int MaxCharacters = 24 * 1024 * 1024;
    private const int CostOfEntry = 256;

    private readonly Dictionary<TKey, (string Text, TValue Value)> _entries = [];
    private long _characters;

    public TValue Get(TKey key, string text, Func<TValue> create)
    {
        lock (_entries)
        {
            if (_entries.TryGetValue(key, out var known) && known.Text == text)
            {
                return known.Value;
            }
        }

        var value = create();
        Keep(key, text, value);
        return value;
    }

    private void Keep(TKey key, string text, TValue value)
    {
        lock (_entries)
        {
            if (_characters > MaxCharacters)
            {
                _entries.Clear();
                _characters = 0;
            }

            var replaced = _entries.TryGetValue(key, out var old) ? old.Text.Length + CostOfEntry : 0;
            _characters += text.Length + CostOfEntry - replaced;
            _entries[key] = (text, value);
        }
    }
}
