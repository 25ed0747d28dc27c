using System.Text;
using BioSC.Diagnostics;
using BioSC.Formats;
using BioSC.Problems;
using BioSC.Tests.Support;

namespace BioSC.Tests.Formats;

internal static class MatrixFiles
{
    public static readonly string[] Names = ["p.mps", "p.lp"];

    public static byte[] Bytes(Problem problem, string name, int threads = 1)
    {
        using var stream = new MemoryStream();
        MatrixWriter.Write(problem, MatrixFormats.Of(name)!.Value, stream, MatrixFormats.IsCompressed(name), threads);
        return stream.ToArray();
    }

    public static string Text(Problem problem, string name) => Encoding.UTF8.GetString(Bytes(problem, name));

    public static void Write(this TemporaryFolder folder, string name, Problem problem) => File.WriteAllBytes(folder[name], Bytes(problem, name));

    public static Problem? TryRead(string name, byte[] bytes, DiagnosticBag diagnostics) =>
        MatrixReader.Read(name, new MemoryFileSystem { Files = { [name] = bytes } }, diagnostics);

    public static Problem Read(string name, byte[] bytes)
    {
        var diagnostics = new DiagnosticBag();
        var problem = TryRead(name, bytes, diagnostics);
        Assert.True(problem is not null, DiagnosticFormatter.Format(diagnostics));
        return problem;
    }

    /// <summary>Everything that matters about a problem, whatever the order of its rows and columns. Free rows do not.</summary>
    public static string Describe(Problem problem)
    {
        var terms = (IEnumerable<(int Column, double Value)> all) => ProblemText.Sum(problem, all.OrderBy(term => problem.ColumnName(term.Column), StringComparer.Ordinal));
        var rows = Enumerable.Range(0, problem.RowCount).Where(row => !problem.IsFreeRow(row)).Select(row => $"{problem.RowName(row)}: " + ProblemText.Bounded(
            terms(Enumerable.Range(problem.RowStart[row], problem.RowStart[row + 1] - problem.RowStart[row]).Select(entry => (problem.EntryColumn[entry], problem.EntryValue[entry]))),
            problem.RowLower[row],
            problem.RowUpper[row]));
        var columns = Enumerable.Range(0, problem.ColumnCount).Select(column =>
            ProblemText.Bounded(problem.ColumnName(column), problem.TightBounds(column).Lower, problem.TightBounds(column).Upper) + (problem.IsInteger[column] ? ", integer" : ""));
        var objective = $"{(problem.Maximize ? "maximize" : "minimize")} {problem.ObjectiveName}: {terms(problem.Cost.Index().Where(term => term.Item != 0))} + {problem.ObjectiveConstant + 0.0}";
        return string.Join('\n', [objective, .. rows.Order(StringComparer.Ordinal), .. columns.Order(StringComparer.Ordinal), ""]);
    }
}
