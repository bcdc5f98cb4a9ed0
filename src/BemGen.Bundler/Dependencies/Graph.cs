namespace BemGen.Bundler.Dependencies;

/// <summary>Walks of a directed graph, with no recursion: a chain of dependencies may be any length.</summary>
internal static class Graph
{
    /// <summary>
    /// Each node after all that it leads to, as far as cycles allow. It adds them to <paramref name="seen"/>.
    /// </summary>
    public static List<T> PostOrder<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next, HashSet<T> seen)
    {
        List<T> finished = [];
        var path = new Stack<(T Node, IEnumerator<T> Ahead)>();
        foreach (var start in starts.Where(seen.Add))
        {
            path.Push((start, next(start).GetEnumerator()));
            while (path.Count > 0)
            {
                var ahead = path.Peek().Ahead;
                if (!ahead.MoveNext())
                {
                    finished.Add(path.Pop().Node);
                }
                else if (seen.Add(ahead.Current))
                {
                    path.Push((ahead.Current, next(ahead.Current).GetEnumerator()));
                }
            }
        }

        return finished;
    }

    /// <summary>
    /// The groups of nodes that all lead to each other, each after those that it leads to (Kosaraju's algorithm).
    /// </summary>
    public static List<List<T>> Components<T>(List<T> nodes, Func<T, IEnumerable<T>> next)
    {
        var sources = nodes.SelectMany(next, (from, to) => (from, to)).ToLookup(edge => edge.to, edge => edge.from);
        var seen = new HashSet<T>();
        List<List<T>> components =
        [
            .. Enumerable
                .Reverse(PostOrder(nodes, next, []))
                .Select(node => PostOrder([node], to => sources[to], seen))
                .Where(component => component.Count > 0),
        ];
        components.Reverse();
        return components;
    }
}
