using BemGen.Inputs;
using BemGen.Projects;

namespace BemGen.Tool.Workspaces;

/// <summary>MSBuild takes a <c>%20</c> in a project's own path for a space, so its globs find nothing there. This lists what they would.</summary>
internal static class DefaultItems
{
    public static ProjectItems AddedIfLost(ProjectItems items, Func<string, bool> isEnabled)
    {
        if (Uri.UnescapeDataString(items.Folder) == items.Folder)
        {
            return items;
        }

        var styles = isEnabled("EnableDefaultBemItems") ? items.Files.Styles.Where(Authorship.IsReadByDefault) : [];
        var code = isEnabled("EnableDefaultItems") ? ProjectFinder.FilesBelow(items.Folder).Where(IsCode) : [];
        return items with
        {
            Styles = [.. styles.Select(ProjectItem.Default), .. items.Styles],
            CodeFiles = [.. items.CodeFiles.Union(code.Order(StringComparer.Ordinal))],
        };
    }

    private static bool IsCode(string path) =>
        DocumentKinds.FromPath(path) is DocumentKind.CSharp or DocumentKind.Component or DocumentKind.View;
}
