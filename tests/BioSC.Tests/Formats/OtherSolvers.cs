using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using BioSC.Solving;
using BioSC.Tests.Support;

namespace BioSC.Tests.Formats;

/// <summary>Runs other solvers, and HiGHS's own reader, on a file.</summary>
internal static class OtherSolvers
{
    /// <summary>Stands in for a function's name: HiGHS writes a sparse solution only through its options.</summary>
    public const string Sparse = "sparse";

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate int WithPath(nint highs, [MarshalAs(UnmanagedType.LPUTF8Str)] string path);

    public static string Glpsol(TemporaryFolder folder, string file, params string[] options) =>
        OutsideProgram.Run("glpsol", folder.Path, [file.Contains(".lp", StringComparison.Ordinal) ? "--lp" : "--freemps", file, .. options]).Output;

    public static string Cbc(TemporaryFolder folder, string file, params string[] commands) => OutsideProgram.Run("cbc", folder.Path, [file, .. commands]).Output;

    /// <summary>Reads a file, solves it, and calls each of HiGHS's writing functions with a file's name.</summary>
    public static void Highs(TemporaryFolder folder, string file, params (string Function, string File)[] outputs)
    {
        _ = HighsLibrary.Handle;
        var highs = HighsApi.Create();
        int Call(string function, string name) =>
            Marshal.GetDelegateForFunctionPointer<WithPath>(NativeLibrary.GetExport(HighsLibrary.Handle, $"Highs_{function}"))(highs, folder[name]);
        Assert.Equal(0, HighsApi.SetOption(highs, "output_flag", "false") + HighsApi.SetOption(highs, "mip_rel_gap", 0));
        Assert.NotEqual(HighsApi.Error, Call("readModel", file));
        foreach (var (_, name) in outputs.Where(output => output.Function == Sparse))
        {
            Assert.Equal(0, HighsApi.SetOption(highs, "solution_file", folder[name]) + HighsApi.SetOption(highs, "write_solution_style", "4"));
        }

        Assert.NotEqual(HighsApi.Error, HighsApi.Run(highs));
        Assert.All(outputs.Where(output => output.Function != Sparse), output => Assert.NotEqual(HighsApi.Error, Call(output.Function, output.File)));
        HighsApi.Destroy(highs);
    }

    /// <summary>The optimum as the solver prints it, or null if it says that there is none. A file it cannot read fails the test.</summary>
    public static double? Optimum(string solver, TemporaryFolder folder, string file)
    {
        File.Delete(folder["out"]);
        var (log, optimal, none) = solver switch
        {
            "glpsol" => (Glpsol(folder, file, "-w", "out"), @"(?m)^s (?:bas \d+ \d+ f f|mip \d+ \d+ o) (\S+)", "HAS NO .*FEASIBLE|UNBOUNDED"),
            "cbc" => (Cbc(folder, file, "solve", "solution", "out"), @"Optimal - objective value (\S+)", "(?i)(infeasible|unbounded) - objective"),
            "lp_solve" => (OutsideProgram.Run("lp_solve", folder.Path, "-fmps", file, "-S1").Output, @"objective function: (\S+)", "problem is (infeasible|unbounded)"),
            _ => ("", @"\nOptimal\n[\s\S]*?Objective (\S+)", "(?i)status\n.*(infeasible|unbounded)"),
        };
        if (solver == "HiGHS")
        {
            Highs(folder, file, ("writeSolution", "out"));
        }

        log = (log + (File.Exists(folder["out"]) ? File.ReadAllText(folder["out"]) : "")).ReplaceLineEndings("\n");
        Assert.DoesNotMatch(@"###|Bad image|No match|with [1-9]\d* errors", log);
        var match = Regex.Match(log, optimal);
        Assert.True(match.Success || Regex.IsMatch(log, none), $"{solver} on {file}:\n{log}");
        return match.Success ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;
    }
}
