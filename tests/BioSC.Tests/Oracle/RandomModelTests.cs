using BioSC.Generation;
using BioSC.Tests.Support;

namespace BioSC.Tests.Oracle;

public class RandomModelTests
{
    private static readonly int Count = int.TryParse(Environment.GetEnvironmentVariable("BIOSC_RANDOM_MODELS"), out var count) ? count : 400;

    [SkippableFact]
    public void RandomModelsGiveGlpsolsMatrixOutputAndRefusals()
    {
        var refused = 0;
        for (var seed = 0; seed < Count; seed++)
        {
            var model = new RandomModel(seed).Write();
            var (expected, actual) = (Glpsol.Run(model), Compiled.From(model));
            var context = $"seed {seed}\n{model}\n{expected.Log}\n{actual.Messages}";
            Assert.True(expected.Matrix is null == actual.Diagnostics.HasErrors, context);
            if (expected.Matrix is null)
            {
                refused++;
                continue;
            }

            AssertSame(expected.Matrix, Matrix.Describe(actual.Problem), context);
            AssertSame(expected.Output.Split('\n'), actual.Output.Split('\n'), context);
        }

        Assert.InRange(refused, Count / 10, Count / 2);
    }

    [Fact]
    public void PlanningAndThreadsChangeNoBitOfAResult()
    {
        for (var seed = 100_000; seed < 100_000 + Count; seed++)
        {
            var model = new RandomModel(seed).Write();
            var plain = Compiled.From(model, new GenerationOptions { IsPlain = true, Threads = 1 });
            var planned = Compiled.From(model, new GenerationOptions { Threads = 4 });
            Assert.True(plain.Diagnostics.HasErrors == planned.Diagnostics.HasErrors, $"seed {seed}\n{model}\n{plain.Messages}\n{planned.Messages}");
            var alone = Compiled.From(model, new GenerationOptions { Threads = 1 });
            Assert.Equal(alone.Messages, planned.Messages);
            if (plain.Instance is not null)
            {
                Assert.Equal(plain.Output, planned.Output);
                Assert.Equal(Matrix.Describe(plain.Problem), Matrix.Describe(planned.Problem));
                Assert.Equal(alone.Problem.EntryColumn, planned.Problem.EntryColumn);
                Assert.Equal(alone.Problem.EntryValue, planned.Problem.EntryValue);
                Assert.Equal(plain.Problem.EntryValue.Order(), planned.Problem.EntryValue.Order());
            }
        }
    }

    private static void AssertSame(IEnumerable<string> expected, IEnumerable<string> actual, string context)
    {
        var difference = expected.Append("(end)").Zip(actual.Append("(end)")).FirstOrDefault(pair => pair.First != pair.Second);
        Assert.True(difference == default, $"glpsol: {difference.First}\nours:   {difference.Second}\n{context}");
    }
}
