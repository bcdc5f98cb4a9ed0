using BemGen.Bundler.Bundles;
using BemGen.Naming;
using BemGen.Projects;

namespace BemGen.Bundler.Dependencies;

/// <summary>Finds the entities of a bundle and puts them in order.</summary>
internal sealed class BundleOrder
{
    private readonly Dictionary<NameParts, List<Need>> _needs = [];
    private readonly Dictionary<NameParts, int> _preferred = [];
    private readonly List<NameParts> _ordered = [];
    private readonly LevelIndex _levels;
    private readonly Problems _problems;

    private BundleOrder(LevelIndex levels, Problems problems) => (_levels, _problems) = (levels, problems);

    /// <summary>Why one entity comes before another. In a cycle the weakest reason gives way.</summary>
    private enum Reason
    {
        OtherBlock,
        Parent,
        Must,
    }

    public static List<NameParts> Sort(
        Bundle bundle,
        LevelIndex levels,
        DependencyReader dependencies,
        Problems problems
    )
    {
        var order = new BundleOrder(levels, problems);
        order.Gather(bundle, dependencies);
        order.Place(order.Prefer(bundle.Entries), Reason.OtherBlock);
        return order._ordered;
    }

    // A deps file may declare dependencies of another entity. They apply once both entities are in the bundle,
    // whichever comes first.
    private void Gather(Bundle bundle, DependencyReader dependencies)
    {
        Dictionary<NameParts, List<Need>> stated = [];
        var pending = new Queue<NameParts>(bundle.Entries);
        while (pending.Count > 0)
        {
            var entity = pending.Dequeue();
            if (_needs.ContainsKey(entity))
            {
                continue;
            }

            _needs[entity] = stated.GetOrAdd(entity, _ => []);
            var own = dependencies.NeedsOf(entity, bundle);
            own.ForEach(need => stated.GetOrAdd(need.Dependency.Subject, _ => []).Add(need));
            var holding = _needs[entity].Concat(own.Where(need => _needs.ContainsKey(need.Dependency.Subject)));
            foreach (var need in holding.Where(need => need.Dependency.IsIncluded))
            {
                pending.Enqueue(need.Entity);
            }
            if (entity.Modifier is not null && LevelIndex.Parent(entity) is { } parent)
            {
                pending.Enqueue(parent);
            }
        }

        foreach (var needs in _needs.Values)
        {
            needs.RemoveAll(need => !_needs.ContainsKey(need.Entity));
        }
    }

    // The order that a person would choose: an entity's dependencies, the entity, then its elements and modifiers.
    private List<NameParts> Prefer(IEnumerable<NameParts> entries)
    {
        IEnumerable<(NameParts Entity, bool IsItself)> Steps((NameParts Entity, bool IsItself) step) =>
            step.IsItself
                ? []
                :
                [
                    .. Before(step.Entity, Reason.OtherBlock).Select(earlier => (earlier, false)),
                    (step.Entity, true),
                    .. _needs[step.Entity].Select(need => (need.Entity, false)),
                ];

        List<NameParts> preferred =
        [
            .. Graph
                .PostOrder(entries.Select(entry => (Entity: entry, IsItself: false)), Steps, [])
                .Where(step => step.IsItself)
                .Select(step => step.Entity),
        ];
        preferred.ForEach(entity => _preferred.Add(entity, _preferred.Count));
        return preferred;
    }

    private IEnumerable<NameParts> Before(NameParts entity, Reason weakest)
    {
        bool ComesFirst(Need need) =>
            need.Kind == DependencyKind.Must
                ? !LevelIndex.Ancestors(need.Entity).Contains(entity)
                : weakest == Reason.OtherBlock && need.Entity.Block != entity.Block;

        var parents = weakest == Reason.Must ? [] : LevelIndex.Ancestors(entity).Where(_needs.ContainsKey);
        return _needs[entity].Where(ComesFirst).Select(need => need.Entity).Concat(parents);
    }

    private void Place(List<NameParts> entities, Reason weakest)
    {
        var among = new HashSet<NameParts>(entities);
        foreach (var component in Graph.Components(entities, entity => Before(entity, weakest).Where(among.Contains)))
        {
            component.Sort((a, b) => _preferred[a].CompareTo(_preferred[b]));
            if (component.Count == 1)
            {
                _ordered.Add(component[0]);
            }
            else if (weakest == Reason.Must)
            {
                ReportCycle(component);
            }
            else
            {
                Place(component, weakest + 1);
            }
        }
    }

    private void ReportCycle(List<NameParts> component)
    {
        var among = new HashSet<NameParts>(component);
        var (path, seen) = (new List<NameParts>(), new HashSet<NameParts>());
        var entity = component.OrderBy(_levels.NameOf, StringComparer.Ordinal).First();
        for (; seen.Add(entity); entity = Before(entity, Reason.Must).First(among.Contains))
        {
            path.Add(entity);
        }

        List<NameParts> cycle = [.. path.SkipWhile(step => step != entity), entity];
        _problems.Error(
            Problems.Cycle,
            _needs[entity].First(need => need.Kind == DependencyKind.Must && need.Entity == cycle[1]).Site,
            $"mustDeps go round in a cycle: {string.Join(" -> ", cycle.Select(_levels.NameOf))}. Move one of them to shouldDeps."
        );
    }
}
