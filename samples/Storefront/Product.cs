namespace Storefront;

public sealed record Product(
    string Name,
    string Shelf,
    int Price,
    Bem.ProductCardGlaze Glaze,
    string Outline,
    bool IsSoldOut = false
)
{
    private const string Mug =
        "M28 30h40v8h6a11 11 0 0 1 0 24h-6v6a8 8 0 0 1-8 8H36a8 8 0 0 1-8-8zm40 14v12h6a6 6 0 0 0 0-12z";
    private const string Bowl = "M16 42h68c0 16-9 26-22 30v4H38v-4c-13-4-22-14-22-30z";
    private const string Vase = "M41 16h18c-4 14-3 18 3 25 10 12 6 28-1 35H39c-7-7-11-23-1-35 6-7 7-11 3-25z";
    private const string Pot = "M26 32h48v10h-4l-6 34H36l-6-34h-4z";

    public static IReadOnlyList<Product> All { get; } =
    [
        new("Morning mug", "Kitchen", 24, Bem.ProductCardGlaze.Ocean, Mug),
        new("Noodle bowl", "Kitchen", 32, Bem.ProductCardGlaze.Moss, Bowl),
        new("Stem vase", "Home", 48, Bem.ProductCardGlaze.Clay, Vase),
        new("Herb pot", "Home", 28, Bem.ProductCardGlaze.Moss, Pot, IsSoldOut: true),
    ];
}
