using Microsoft.AspNetCore.Components;

namespace BemGen.Blazor.Tests.Components;

public class Button : BemComponent
{
    [Parameter]
    public string? Url { get; set; }

    protected override BemClass Classes => Bem.Button.Link(Url is not null);

    protected override void Configure(BemView view)
    {
        (view.Tag, view.Attributes["type"]) = ("button", "button");
        if (view.Has(Bem.Button.Link()))
        {
            (view.Tag, view.Attributes["type"], view.Attributes["href"]) = ("a", null, Url);
        }
    }
}
