using BioSC.Data;
using BioSC.Evaluation;
using BioSC.Text;
using BioSC.Values;
using CsCheck;

namespace BioSC.Tests.Generation;

public class CollectionTests
{
    [Fact]
    public void CombiningTermsAddsThemLeftToRightAndKeepsFirstPlaces() => Gen.Select(Gen.Long[0, 40], Gen.Double[-9, 9]).Array[0, 80].Sample(terms =>
    {
        var buffer = new TermBuffer(1000);
        buffer.Add(7, 1);
        Array.ForEach(terms, term => buffer.Add(term.Item1, term.Item2));
        buffer.Combine(1);

        var expected = terms.GroupBy(term => term.Item1, term => term.Item2).Select(group => (group.Key, Sum: group.Aggregate((sum, next) => sum + next)));
        Assert.Equal(expected.Where(term => term.Sum != 0), buffer.Pop(1));
        Assert.Equal([(7, 1)], buffer.Pop(0));
    });

    [Fact]
    public void ASetKnowsARepeatWhetherOrNotItsTuplesRise() => Gen.Select(Gen.Int[0, 9], Gen.Int[-1, 3], Gen.Int[0, 9]).Array[0, 30].Sample(steps =>
    {
        var (tuples, expected, last) = (new TupleSet(2), new List<int>(), 0);
        foreach (var (kind, step, earlier) in steps)
        {
            last = kind == 0 ? earlier : last + step;
            Symbol[] tuple = [Symbol.Of(last >> 2), Symbol.Of(last & 3)];
            var isNew = !expected.Contains(last);
            expected.AddRange(isNew ? [last] : []);
            tuples = kind == 1 ? tuples.Copy() : tuples;
            if (isNew && kind == 2)
            {
                tuples.AddDistinct(tuple);
            }
            else
            {
                Assert.Equal(expected.IndexOf(last), tuples.GetOrAdd(tuple));
            }
        }

        Assert.Equal(expected.Count, tuples.Count);
    }, iter: 2000);

    [Fact]
    public void ADatumListKeepsValuesAndOriginsAcrossItsBlocks()
    {
        SourceText[] files = [new("a.dat", ""), new("b.yaml", "")];
        Datum Numbered(int number, int layer) => new(number / 8.0, Symbol.Of(number), new Origin(files[number / 700 % 2].Span(number, number % 5), layer));
        List<Datum> expected = [.. Enumerable.Range(0, 9000).Select(number => Numbered(number, number / 4000))];
        DatumList list = [.. expected];

        list[4096] = expected[4096] = Numbered(1, 7);

        Assert.Equal(expected, list);
        Assert.Equal(7, list.TopLayer);
    }

    [Fact]
    public void ASetFindsEachMemberAtItsPositionAndNoOther() => Gen.OneOf(Gen.Int[-9, 9], Gen.Int[-99_999, 99_999]).Array[0, 60].Sample(numbers =>
    {
        var tuples = new TupleSet(1);
        Array.ForEach(numbers, number => tuples.Add([Symbol.Of(number)]));
        var (axis, distinct) = (new SetValue(tuples).Axis, numbers.Distinct().ToList());

        Assert.All(numbers.Concat(Enumerable.Range(-12, 25)), number => Assert.Equal(distinct.IndexOf(number), axis.PositionOf(Symbol.Of(number))));
    });
}
