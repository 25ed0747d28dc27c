using System.Text;

namespace BioSC.Text;

/// <summary>
/// Joins letters with accents saved as characters of their own, as Unicode's form C does, for Latin, modern Greek, Cyrillic,
/// kana and Hangul. <see cref="string.Normalize()"/> needs ICU, which the command runs without.
/// </summary>
internal static class Accents
{
    private const char FirstMark = '\u0300';
    private const char FirstSyllable = '\uAC00';
    private const int Vowels = 21;
    private const int Endings = 28;

    public static ReadOnlySpan<char> Compose(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyInRange(FirstMark, '\u309A'))
        {
            return text;
        }

        var composed = new StringBuilder(text.Length).Append(text[0]);
        foreach (var next in text[1..])
        {
            if (Join(composed[^1], next) is { } joined)
            {
                composed[^1] = joined;
            }
            else
            {
                composed.Append(next);
            }
        }

        return composed.ToString();
    }

    private static char? Join(char letter, char next) => (letter, next) switch
    {
        ( >= '\u1100' and <= '\u1112', >= '\u1161' and <= '\u1175') => (char)(FirstSyllable + ((((letter - '\u1100') * Vowels) + (next - '\u1161')) * Endings)),
        ( >= FirstSyllable and <= '\uD7A3', >= '\u11A8' and <= '\u11C2') when (letter - FirstSyllable) % Endings == 0 => (char)(letter + (next - '\u11A7')),
        _ => LettersTaking(next) is var (plain, marked) && plain.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var place ? marked[place] : null,
    };

    private static (string Plain, string Marked) LettersTaking(char mark) => mark switch
    {
        '\u0300' => ("AEIOUaeiouÜüNnЕИеиĒēŌōWwÂâĂăÊêÔôƠơƯưYy", "ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁẦầẰằỀềỒồỜờỪừỲỳ"),
        '\u0301' => (
            "AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋουωϒГКгкÇçĒēÏïKkMmÕõŌōPpŨũWwÂâĂăÊêÔôƠơƯư",
            "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰόύώϓЃЌѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ"),
        '\u0302' => ("AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ"),
        '\u0303' => ("ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy", "ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ"),
        '\u0304' => ("AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯYyИиУуGgḶḷṚṛ", "ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱȲȳӢӣӮӯḠḡḸḹṜṝ"),
        '\u0306' => ("AaEeGgIiOoUuУИиуЖжАаЕеȨȩẠạ", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗḜḝẶặ"),
        '\u0307' => (
            "CcEeGgIZzAaOoBbDdFfHhMmNnPpRrSsŚśŠšṢṣTtWwXxYyſ",
            "ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ"),
        '\u0308' => (
            "AEIOUaeiouyYΙΥιυϒЕІеіАаӘәЖжЗзИиОоӨөЭэУуЧчЫыHhÕõŪūWwXxt",
            "ÄËÏÖÜäëïöüÿŸΪΫϊϋϔЁЇёїӒӓӚӛӜӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦḧṎṏṺṻẄẅẌẍẗ"),
        '\u0309' => ("AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy", "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"),
        '\u030A' => ("AaUuwy", "ÅåŮůẘẙ"),
        '\u030B' => ("OoUuУу", "ŐőŰűӲӳ"),
        '\u030C' => ("CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkƷʒjHh", "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ"),
        '\u030F' => ("AaEeIiOoRrUuѴѵ", "ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ"),
        '\u0311' => ("AaEeIiOoRrUu", "ȂȃȆȇȊȋȎȏȒȓȖȗ"),
        '\u031B' => ("OoUu", "ƠơƯư"),
        '\u0323' => ("BbDdHhKkLlMmNnRrSsTtVvWwZzAaEeIiOoƠơUuƯưYy", "ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵ"),
        '\u0324' => ("Uu", "Ṳṳ"),
        '\u0325' => ("Aa", "Ḁḁ"),
        '\u0326' => ("SsTt", "ȘșȚț"),
        '\u0327' => ("CcGgKkLlNnRrSsTtEeDdHh", "ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ"),
        '\u0328' => ("AaEeIiUuOo", "ĄąĘęĮįŲųǪǫ"),
        '\u032D' => ("DdEeLlNnTtUu", "ḒḓḘḙḼḽṊṋṰṱṶṷ"),
        '\u032E' => ("Hh", "Ḫḫ"),
        '\u0330' => ("EeIiUu", "ḚḛḬḭṴṵ"),
        '\u0331' => ("BbDdKkLlNnRrTtZzh", "ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ"),
        '\u3099' => (
            "かきくけこさしすせそたちつてとはひふへほうゝカキクケコサシスセソタチツテトハヒフヘホウワヰヱヲヽ",
            "がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺヾ"),
        '\u309A' => ("はひふへほハヒフヘホ", "ぱぴぷぺぽパピプペポ"),
        _ => ("", ""),
    };
}
