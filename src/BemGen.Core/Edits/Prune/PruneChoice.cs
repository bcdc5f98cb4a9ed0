using BemGen.Facts;
using BemGen.Hosting;
using BemGen.Search;
using BemGen.Styles;

namespace BemGen.Edits;

/// <summary>A class of the project's own stylesheets that has no use.</summary>
/// <param name="Name">The class.</param>
/// <param name="Block">Its block.</param>
/// <param name="Sheet">The first stylesheet that has it.</param>
/// <param name="Span">Its first place there.</param>
/// <param name="Standing">Unused or unsure.</param>
/// <param name="Bytes">The weight of its rules.</param>
internal sealed record IdleClass(
    string Name,
    string Block,
    ProjectSheet Sheet,
    TextSpan Span,
    Standing Standing,
    int Bytes
)
{
    public Remark Say(string message) => Remark.At(Sheet.File.FullPath, Sheet.Text, Span.Start, message);
}

/// <summary>Which classes <c>prune</c> was asked to take.</summary>
/// <param name="Blocks">If there are any, only their classes are looked at, and the unsure ones go too.</param>
/// <param name="TakesUnsure">Whether every unsure class goes.</param>
internal sealed record PruneChoice(IReadOnlyCollection<string> Blocks, bool TakesUnsure)
{
    public bool Takes(IdleClass idle) => idle.Standing.Usage == Usage.Unused || TakesUnsure || Blocks.Count > 0;

    public List<IdleClass> IdleIn(OpenProject project, RepositoryFacts facts)
    {
        var sheets = project.Facts.Origins.OwnSheets.Where(sheet => !sheet.IsIgnored).ToList();
        var weights = new Lazy<Dictionary<string, int>>(() => ClassRules.Weights(sheets));
        var places = sheets
            .SelectMany(sheet => sheet.Reportable(), (sheet, place) => (sheet, place))
            .DistinctByKey(each => each.place.Name);
        return
        [
            .. from each in places
            let name = each.place.Name
            let block = each.sheet.File.Settings.Convention.Split(name).Block
            where Blocks.Count == 0 || Blocks.Contains(block)
            let standing = facts.StandingOf(project, name)
            where standing.Usage != Usage.Used
            select new IdleClass(
                name,
                block,
                each.sheet,
                each.place.Span,
                standing,
                weights.Value.GetOrAdd(name, _ => 0)
            ),
        ];
    }
}
