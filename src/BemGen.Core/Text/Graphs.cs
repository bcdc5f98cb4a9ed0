namespace BemGen.Text;

internal static class Graphs
{
    /// <summary>The starts and all that they lead to, nearest first.</summary>
    /// <param name="starts">Where to begin.</param>
    /// <param name="seen">What to pass over. All that is reached is added to it.</param>
    /// <param name="next">What one leads to directly.</param>
    public static List<T> Reach<T>(IEnumerable<T> starts, HashSet<T> seen, Func<T, IEnumerable<T>> next)
    {
        var reached = starts.Where(seen.Add).ToList();
        for (var i = 0; i < reached.Count; i++)
        {
            reached.AddRange(next(reached[i]).Where(seen.Add));
        }

        return reached;
    }
}
