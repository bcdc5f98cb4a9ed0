namespace BemGen;

/// <summary>What a <see cref="BemEntity"/> names.</summary>
public enum BemEntityKind
{
    /// <summary><c>menu</c></summary>
    Block,

    /// <summary><c>menu--wide</c></summary>
    BlockModifier,

    /// <summary><c>menu__item</c></summary>
    Element,

    /// <summary><c>menu__item--current</c></summary>
    ElementModifier,
}
