using BioSC.Generation;
using BioSC.Tests.Oracle;
using BioSC.Tests.Support;

namespace BioSC.Tests.Generation;

public class LimitTests
{
    [Fact]
    public void ASumOfFiftyThousandWrittenTermsIsRealUse()
    {
        var terms = string.Join(" + ", Enumerable.Range(1, 50_000).Select(term => $"2 * 3 * x[{term}]"));

        Assert.Equal(50_000, Compiled.From($"var x{{1..50000}}; c: {terms} >= 1;").Problem.EntryCount);
    }

    [Fact]
    public void ARecursionFiftyThousandDeepIsRealUse() =>
        Assert.Equal("50000", Compiled.From("param p{i in 0..50000} := if i = 0 then 0 else p[i - 1] + 1; printf '%d', p[50000];").Output);

    [Theory]
    [InlineData("printf '%d', ", "1 * ", "1", "", 99_000)]
    [InlineData("var x; c: ", "1 * ", "x * 1 >= 0; printf '1'", "", 99_000)]
    [InlineData("printf{i in 1..1: ", "i < 0 or ", "i > 0} '%d', i", "", 99_000)]
    [InlineData("printf '%d', card(", "{1} union ", "{1})", "", 20_000)]
    [InlineData("printf '%d', ", "abs(", "1", ")", 4_990)]
    public void WhatIsJustWithinTheLimitsRuns(string start, string open, string middle, string close, int count) => Assert.Equal(
        "1", Compiled.From($"{start}{string.Concat(Enumerable.Repeat(open, count))}{middle}{string.Concat(Enumerable.Repeat(close, count))};").Output);

    [Theory]
    [InlineData("param p := ", "(", "1", ")")]
    [InlineData("set S := ", "{", "1", "}")]
    [InlineData("param p := ", "-", "1", "")]
    [InlineData("param p := ", "2^", "1", "")]
    [InlineData("param p := ", "1*", "1*1*1*1*1*1*1*1*1*1*1*1", "")]
    [InlineData("param p := ", "if 1 then ", "1", "")]
    [InlineData("", "for {1..1} ", "check 1", "")]
    public void NestingOfAHundredThousandIsRefused(string start, string open, string middle, string close)
    {
        var model = $"{start}{string.Concat(Enumerable.Repeat(open, 100_000))}{middle}{string.Concat(Enumerable.Repeat(close, 100_000))};";

        Assert.Equal("B105", Assert.Single(Compiled.From(model).Diagnostics.Items).Code);
    }

    [Theory]
    [InlineData("B409", "param p{i in 1..3} := p[i mod 3 + 1]; display p[1];")]
    [InlineData("B409", "param p := p + 1; display p;")]
    [InlineData("B409", "set S := S union {1}; display card(S);")]
    [InlineData("B105", "param p{i in 0..1e9} := if i = 0 then 0 else p[i - 1]; display p[1e9];")]
    [InlineData("B410", "var x; c{1..1e6, 1..1e6}: x >= 0;")]
    [InlineData("B410", "var x; c{1..1e12}: x >= 0;")]
    [InlineData("B410", "var x; c{i in 1..1e6, j in 1..1e6: i <> j}: x >= 0;")]
    [InlineData("B410", "var x{1..1e6, 1..1e6}; c: sum{i in 1..1e6, j in 1..1e6} x[i, j] >= 0;")]
    [InlineData("B410", "var x{1..1e6}; c{1..1e6}: sum{j in 1..1e6} x[j] >= 0;")]
    [InlineData("B410", "display card(1..1e6 cross 1..1e6);")]
    [InlineData("B410", "display sum{1..1e6, 1..1e6} 1;")]
    [InlineData("B410", "display card(setof{i in 1..1e6, j in i..1e6} (i, j));")]
    [InlineData("B410", "display card(setof{i in 1..1e5, j in 1..i} (j, 'to', i));")]
    [InlineData("B410", "display card(setof{i in 1..1e6, j in i..1e6} (i + j));")]
    [InlineData("B410", "display card({i in 1..1e6, j in i + 1..1e6: i * j > 7});")]
    [InlineData("B410", "display sum{i in 1..1e6, j in i..1e6} i * j;")]
    [InlineData("B410", "display sum{i in 1..1e6, j in i..1e6, k in j..j} 1;")]
    [InlineData("B410", "var x; c{i in 1..1e4, j in i..1e4, k in 1..1e4}: x >= 0;")]
    [InlineData("B410", "param s{i in 0..99} symbolic := if i = 0 then 'a' else s[i - 1] & s[i - 1]; display length(s[99]);")]
    public void WhatCouldNeverFinishIsRefused(string code, string model) => Assert.Equal(code, Assert.Single(Compiled.From(model).Diagnostics.Items).Code);

    [Fact]
    public void TheSizeLimitCanBeMoved()
    {
        const string model = "var x{1..10}; c{1..10}: sum{j in 1..10} x[j] >= 0;";

        Assert.Equal("B410", Assert.Single(Compiled.From(model, new GenerationOptions { MaximumSize = 99 }).Diagnostics.Items).Code);
        Assert.Equal(100, Compiled.From(model, new GenerationOptions { MaximumSize = 100 }).Problem.EntryCount);
    }

    [Theory]
    [InlineData("var x; first: sum{t in 0..T} slowly[t] * x >= 0; last{t in T - 1..T}: x >= p[t];")]
    [InlineData("var x; first{t in 0..T: slowly[t] < -9}: x >= 0; last{t in T - 1..T: p[t] > 0}: x >= 0;")]
    [InlineData("var x{i in 1..1} >= sum{t in 0..T} i * slowly[t]; var y{t in T..T} >= p[t]; c: x[1] + y[T] >= 0;")]
    public void ALongChainThatIsUsedInOrderIsAcceptedOnAnyNumberOfThreads(string uses)
    {
        var model = $$"""
            param T := 1e6;
            param p{t in 0..T} := if t = 0 then 0 else p[t - 1] + 1;
            param slowly{t in 0..T} := p[t] + if t = 0 then sum{k in 1..1e7} sqrt(k + t);
            {{uses}}
            """;

        Assert.Empty(Compiled.From(model, new GenerationOptions { Threads = 4 }).Diagnostics.Items);
    }

    [Fact]
    public void TheSizeLimitIsMetInTheSameRowsOnAnyNumberOfThreads()
    {
        // The slow row is the first, so that other threads count theirs before it.
        const string model = """
            var x{1..9999};
            slow: sum{j in 1..5000} (sum{k in 1..500} sin(j + k)) * x[j] >= 0;
            over{1..9}: sum{j in 1..1000} x[j] >= 0;
            later{1..9}: sum{j in 1..1000} x[j] >= 0;
            """;

        Assert.All([1, 8], threads => Assert.Equal(
            "over", Assert.Single(Compiled.From(model, new GenerationOptions { MaximumSize = 13_999, Threads = threads }).Diagnostics.Items).Span.Text));
    }

    [Theory]
    [InlineData("{i in 1..10, j in i..10}")]
    [InlineData("{i in 1..5, j in i..5, k in j..5, l in 1..1} union {i in 6..25, j in i..i, k in 1..1, l in 1..1}")]
    [InlineData("{i in 1..55, j in i..i}")]
    [InlineData("{i in 1..50, j in i..50, k in 1..(if i = 1 and j = 1 then 55)}")]
    public void DependentRangesAreCountedExactly(string set)
    {
        Assert.Equal("55", Compiled.From($"printf '%d', card({set});", new GenerationOptions { MaximumSize = 55 }).Output);
        Assert.Equal("B410", Assert.Single(Compiled.From($"check card({set}) > 0;", new GenerationOptions { MaximumSize = 34 }).Diagnostics.Items).Code);
    }

    [Fact]
    public void AnyMutationOfAModelGivesAResultOrADiagnostic()
    {
        string[] pieces =
        [
            .. "( ) { } [ ] , ; : := .. . ' \" /* # ==> * + in if then sum x y E I 0 1e308 Infinity solve; data; end; drop fix redeclare var set param .val \0 é".Split(' '),
        ];
        var refused = 0;
        for (var seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            var text = new RandomModel(seed).Write().Replace("data;", "s.t. link{i in I}: w[1, 'p'] = 1 ==> y[i] * w[1, 'p'] <= 3; drop link; fix y[1] := 2; data;", StringComparison.Ordinal);
            for (var edits = random.Next(1, 3); edits > 0; edits--)
            {
                var at = random.Next(text.IndexOf("data;", StringComparison.Ordinal) is > 0 and var end ? end : text.Length);
                text = text.Remove(at, Math.Min(random.Next(4), text.Length - at)).Insert(at, random.Next(3) == 0 ? "" : $" {pieces[random.Next(pieces.Length)]} ");
            }

            var compiled = Compiled.From(text, new GenerationOptions { MaximumSize = 100_000, Threads = 1 });
            Assert.True(compiled.Instance is null == compiled.Messages.Contains("error[B", StringComparison.Ordinal), text);
            refused += compiled.Instance is null ? 1 : 0;
        }

        Assert.InRange(refused, 750, 1499);
    }
}
