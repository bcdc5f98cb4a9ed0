using System.Text;
using System.Text.RegularExpressions;
using BemGen.Edits;
using BemGen.Inputs;
using BemGen.Projects;
using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace BemGen.Tool.Writing;

/// <summary>Writes changes as a diff that <c>git apply</c> takes.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    /// <summary>Whether a diff, which is UTF-8, can hold a file's lines.</summary>
    public static bool CanHold(string path) => Disk.Read(path)?.Encoding is null or UTF8Encoding;

    /// <summary>Paths are given from <paramref name="root"/>.</summary>
    public static string Write(Changes changes, string root)
    {
        string Shown(string path) => ProjectPath.Relative(Disk.RealFolder(root), path) ?? path;
        var diff = new StringBuilder();
        var moved = changes.Moves.SelectMany(move =>
            Directory.Exists(move.From) ? Directory.GetFiles(move.From, "*", SearchOption.AllDirectories) : [move.From]
        );
        foreach (
            var path in changes
                .Files.Select(file => file.Path)
                .Concat(moved.Select(ProjectPath.Normalize))
                .DistinctBy(WriteGuard.Target)
                .Order(StringComparer.Ordinal)
        )
        {
            var (from, to) = (Shown(WriteGuard.Target(path)), Shown(WriteGuard.Target(changes.FinalPath(path))));
            diff.Append("diff --git " + Quoted("a/" + from) + " " + Quoted("b/" + to) + "\n");
            diff.Append(from == to ? "" : $"rename from {Quoted(from)}\nrename to {Quoted(to)}\n");
            if (changes.Find(path) is { } file)
            {
                // To git and patch, a byte-order mark is part of the first line.
                var mark = Disk.Read(path)?.HasMark == true ? "\uFEFF" : "";
                diff.Append("--- " + Quoted("a/" + from) + "\n+++ " + Quoted("b/" + to) + "\n");
                AppendHunks(diff, Compare(mark + file.OldText, mark + file.NewText));
            }
        }

        return diff.ToString();
    }

    // Most edits stay in their lines. Pairing those is linear, where a general diff is quadratic in the changed lines.
    private static DiffResult Compare(string oldText, string newText)
    {
        var (before, after) = (SplitLines(oldText), SplitLines(newText));
        if (before.Length != after.Length)
        {
            return Differ.Instance.CreateDiffs(oldText, newText, false, false, new CustomFunctionChunker(SplitLines));
        }

        List<DiffBlock> blocks = [];
        for (var start = 0; start < before.Length; start++)
        {
            var end = start;
            while (end < before.Length && before[end] != after[end])
            {
                end++;
            }

            blocks.AddRange(end > start ? [new DiffBlock(start, end - start, start, end - start)] : []);
            start = end;
        }

        return new DiffResult(before, after, blocks);
    }

    // Only a line feed ends a line, as in git.
    private static string[] SplitLines(string text) => [.. Regex.Split(text, "(?<=\n)").Where(line => line.Length > 0)];

    // patch ends a name at a space unless it is quoted as in C.
    private static string Quoted(string path)
    {
        static string Escaped(char c) =>
            c is '"' or '\\' ? $"\\{c}"
            : c < ' ' ? "\\" + Convert.ToString(c, 8).PadLeft(3, '0')
            : c.ToString();

        return path.Any(c => c is <= ' ' or '"' or '\\') ? $"\"{string.Concat(path.Select(Escaped))}\"" : path;
    }

    private static void AppendHunks(StringBuilder diff, DiffResult result)
    {
        List<DiffBlock> hunk = [];
        foreach (var block in result.DiffBlocks)
        {
            if (hunk is [.., var last] && block.DeleteStartA - EndOf(last) > 2 * Context)
            {
                AppendHunk(diff, result, hunk);
                hunk.Clear();
            }

            hunk.Add(block);
        }

        AppendHunk(diff, result, hunk);
    }

    private static int EndOf(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    private static void AppendHunk(StringBuilder diff, DiffResult result, List<DiffBlock> blocks)
    {
        void Lines(char mark, IReadOnlyList<string> lines, int from, int to)
        {
            foreach (var line in lines.Take(to).Skip(from))
            {
                diff.Append(mark)
                    .Append(line)
                    .Append(line.EndsWithOrdinal("\n") ? "" : "\n\\ No newline at end of file\n");
            }
        }

        var start = Math.Max(blocks[0].DeleteStartA - Context, 0);
        var end = Math.Min(EndOf(blocks[^1]) + Context, result.PiecesOld.Count);
        var newStart = start + blocks[0].InsertStartB - blocks[0].DeleteStartA;
        var newCount = end - start + blocks.Sum(block => block.InsertCountB - block.DeleteCountA);
        diff.Append(
            FormattableString.Invariant(
                $"@@ -{start + 1},{end - start} +{(newCount == 0 ? 0 : newStart + 1)},{newCount} @@\n"
            )
        );
        foreach (var block in blocks)
        {
            Lines(' ', result.PiecesOld, start, block.DeleteStartA);
            Lines('-', result.PiecesOld, block.DeleteStartA, EndOf(block));
            Lines('+', result.PiecesNew, block.InsertStartB, block.InsertStartB + block.InsertCountB);
            start = EndOf(block);
        }

        Lines(' ', result.PiecesOld, start, end);
    }
}
