using BemGen.Levels;

namespace BemGen;

/// <summary>How the files of a level are laid out.</summary>
public enum BemScheme
{
    /// <summary><c>a/__e/_m/a__e_m_v.css</c></summary>
    Nested = LevelScheme.Nested,

    /// <summary><c>a__e_m_v.css</c></summary>
    Flat = LevelScheme.Flat,

    /// <summary>Anything between nested and flat, and short names such as <c>a/__e/style.css</c>.</summary>
    Flex = LevelScheme.Flex,

    /// <summary><c>a/e/e_m_v.css</c></summary>
    Gobem = LevelScheme.Gobem,
}
