using BemGen;
using BemGen.Blazor;
using Microsoft.AspNetCore.Components;

namespace Storefront.Components;

/// <summary>A button, which its link modifier turns into an anchor.</summary>
public class Button : BemComponent
{
    [Parameter]
    public Bem.ButtonSize? Size { get; set; }

    [Parameter]
    public bool Quiet { get; set; }

    [Parameter]
    public bool Disabled { get; set; }

    [Parameter]
    public bool Active { get; set; }

    [Parameter]
    public string? Href { get; set; }

    protected override BemClass Classes =>
        Bem.Button.Size(Size).Quiet(Quiet).Link(Href is not null).Disabled(Disabled).IsActive(Active);

    protected override void Configure(BemView view)
    {
        view.Tag = "button";
        view.Attributes["disabled"] = Disabled;
        if (view.Has(Bem.Button.Link()))
        {
            view.Tag = "a";
            view.Attributes["href"] = Href;
        }
    }
}
