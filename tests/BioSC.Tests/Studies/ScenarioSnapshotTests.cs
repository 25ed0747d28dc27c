using System.Text;
using BioSC.Problems;
using BioSC.Studies;
using BioSC.Tests.Support;

namespace BioSC.Tests.Studies;

/// <summary>What each of the study's scenarios generates: for each declaration a count, a digest and its first member.</summary>
public class ScenarioSnapshotTests
{
    // These hold data for others to extend, and name no model.
    private static readonly string[] DataOnly = ["process", "network", "equipment", "one-plant", "two-plants"];

    public static TheoryData<string> Scenarios => [.. Directory.GetFiles(Repository.PathOf("scenarios"), "case-*.yaml")
        .Concat(Directory.GetFiles(Repository.PathOf("scenarios/bioethanol"), "*.yaml", SearchOption.AllDirectories))
        .Where(path => !DataOnly.Contains(Path.GetFileNameWithoutExtension(path)))
        .Select(path => Path.ChangeExtension(Path.GetRelativePath(Repository.PathOf("scenarios"), path), null).Replace('\\', '/')).Order()];

    [Theory]
    [MemberData(nameof(Scenarios))]
    public Task Generates(string scenario)
    {
        var run = BioethanolTests.Open(scenario);
        var problem = run.Generate().Problem;
        var text = new StringBuilder($"{problem.RowCount} rows, {problem.ColumnCount} columns, {problem.EntryCount} nonzeros\n");
        foreach (var family in problem.ColumnFamilies)
        {
            Describe(text, "var", family, column => ProblemText.Column(problem, column), column => FormattableString.Invariant(
                $"{problem.ColumnName(column)} {problem.IsInteger[column]} {problem.ColumnLower[column]:g9} {problem.ColumnUpper[column]:g9} {problem.Cost[column]:g9}"));
        }

        foreach (var family in problem.RowFamilies)
        {
            Describe(text, "s.t.", family, row => ProblemText.Row(problem, row, maximumTerms: 3), row => RowText(problem, row));
        }

        Assert.Equal("", run.Messages);
        return Verify(text.ToString()).UseDirectory("Snapshots").UseFileName(Path.GetFileName(scenario));
    }

    // Nine digits, since the last ones of a power differ between platforms.
    private static string RowText(Problem problem, int row) => FormattableString.Invariant($"{problem.RowName(row)} {problem.RowLower[row]:g9} {problem.RowUpper[row]:g9}")
        + string.Concat(Enumerable.Range(problem.RowStart[row], problem.RowStart[row + 1] - problem.RowStart[row]).OrderBy(entry => problem.EntryColumn[entry])
            .Select(entry => FormattableString.Invariant($" {problem.EntryValue[entry]:g9} {problem.ColumnName(problem.EntryColumn[entry])}")));

    private static void Describe(StringBuilder text, string kind, Family family, Func<int, string> sample, Func<int, string> whole)
    {
        var digest = Enumerable.Range(family.First, family.Count).Aggregate(new Digest(), (all, number) => all.Add(whole(number))).Finish();
        text.Append($"{kind} {family.Name} x {family.Count}, digest {digest[..8]}\n").Append(family.Count > 0 ? $"    {sample(family.First)}\n" : "");
    }
}
