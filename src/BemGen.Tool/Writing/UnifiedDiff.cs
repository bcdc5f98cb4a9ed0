using System.Text;
using BemGen.Edits;
using BemGen.Inputs;
using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace BemGen.Tool.Writing;

/// <summary>Writes changes as a diff that <c>git apply</c> takes.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    public static string Of(Changes changes, Func<string, string> display)
    {
        var diff = new StringBuilder();
        var moved = changes.Moves.SelectMany(move =>
            Directory.Exists(move.From) ? Directory.GetFiles(move.From, "*", SearchOption.AllDirectories) : [move.From]
        );
        foreach (
            var path in changes
                .Files.Select(file => file.Path)
                .Concat(moved.Select(ProjectPath.Normalize))
                .Distinct()
                .Order(StringComparer.Ordinal)
        )
        {
            var (from, to) = (display(path), display(changes.FinalPath(path)));
            diff.Append("diff --git a/" + from + " b/" + to + "\n")
                .Append(from == to ? "" : $"rename from {from}\nrename to {to}\n");
            if (changes.Find(path) is { } file)
            {
                diff.Append("--- a/" + from + "\n+++ b/" + to + "\n");
                AppendHunks(
                    diff,
                    Differ.Instance.CreateDiffs(
                        file.OldText,
                        file.NewText,
                        false,
                        false,
                        LineEndingsPreservingChunker.Instance
                    )
                );
            }
        }

        return diff.ToString();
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
                diff.Append(mark).Append(line).Append(line.Ends("\n") ? "" : "\n\\ No newline at end of file\n");
            }
        }

        var start = Math.Max(blocks[0].DeleteStartA - Context, 0);
        var end = Math.Min(EndOf(blocks[^1]) + Context, result.PiecesOld.Count);
        var newStart = start + blocks[0].InsertStartB - blocks[0].DeleteStartA;
        var newCount = end - start + blocks.Sum(block => block.InsertCountB - block.DeleteCountA);
        diff.Append(FormattableString.Invariant($"@@ -{start + 1},{end - start} +{newStart + 1},{newCount} @@\n"));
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
