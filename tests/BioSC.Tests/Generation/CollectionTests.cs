using BioSC.Evaluation;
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
    public void ASetFindsEachMemberAtItsPositionAndNoOther() => Gen.OneOf(Gen.Int[-9, 9], Gen.Int[-99_999, 99_999]).Array[0, 60].Sample(numbers =>
    {
        var tuples = new TupleSet(1);
        Array.ForEach(numbers, number => tuples.Add([Symbol.Of(number)]));
        var (axis, distinct) = (new SetValue(tuples).Axis, numbers.Distinct().ToList());

        Assert.All(numbers.Concat(Enumerable.Range(-12, 25)), number => Assert.Equal(distinct.IndexOf(number), axis.PositionOf(Symbol.Of(number))));
    });
}
