using System.Text;

namespace BioSC.Showing;

/// <summary>Users' names and strings as LaTeX that prints them and does nothing else, with only the fonts that every installation has.</summary>
internal static class LatexText
{
    private static readonly HashSet<string> GreekLetters =
    [
        .. "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega".Split(' '),
        .. "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".Split(' '),
    ];

    // A line may break inside a longer word.
    private const int LongestWord = 32;

    /// <summary>A name of the model, which holds only letters, digits and underscores, in mathematics.</summary>
    public static string Name(string name) => GreekLetters.Contains(name) ? $@"\{name} "
        : name is [not '_'] ? name
        : string.Join(@"\allowbreak ", name.Chunk(LongestWord).Select(part => $@"\mathit{{{new string(part).Replace("_", @"\_", StringComparison.Ordinal)}}}"));

    /// <summary>Any text, in typewriter type, in or out of mathematics.</summary>
    public static string Verbatim(string text) =>
        string.Join(@"\allowbreak ", text.EnumerateRunes().Chunk(LongestWord).Select(part => $@"\texttt{{{string.Concat(part.Select(Character))}}}"));

    private static string Character(Rune character) => character.Value switch
    {
        ' ' => "~",
        '\'' => @"\char13{}",
        '`' => @"\char18{}",
        < 128 when Rune.IsLetterOrDigit(character) || ".,:;()+*/=".Contains((char)character.Value, StringComparison.Ordinal) => character.ToString(),
        > 32 and < 127 => $@"\char{character.Value}{{}}",
        >= 'À' and <= 'ÿ' and not ('Ð' or 'ð' or 'Þ' or 'þ' or '×' or '÷') => $@"\textrm{{{character}}}",
        _ => $"<U+{character.Value:X4}>",
    };
}
