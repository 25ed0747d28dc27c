using BioSC.Diagnostics;
using BioSC.Formats;
using BioSC.Problems;
using BioSC.Solving;

namespace BioSC.Cli;

/// <summary>A command's inputs as a problem, with what its model does once there is a solution.</summary>
internal sealed record LoadedProblem(Problem Problem)
{
    /// <summary>What the scenario asks of the solver.</summary>
    public SolverOptions Solver { get; init; } = new();

    public Func<Solution, IReadOnlyList<ValueTable>> EvaluateExpressions { get; init; } = _ => [];

    public Action<Solution> RunAfterSolve { get; init; } = _ => { };

    /// <summary>Null means that errors were reported.</summary>
    /// <param name="modelOutput">Where the model's <c>printf</c> and <c>display</c> go.</param>
    public static LoadedProblem? Load(Inputs inputs, TextWriter modelOutput, Invocation invocation) =>
        ReadMatrix(inputs, invocation) is { } problem ? new LoadedProblem(problem) : null;

    /// <summary>Reports every error that can be found, and writes nothing. Returns the problem if there was data to make one.</summary>
    public static Problem? Check(Inputs inputs, Invocation invocation) => ReadMatrix(inputs, invocation);

    private static Problem? ReadMatrix(Inputs inputs, Invocation invocation) =>
        inputs is { Paths: [var path], Settings: [] } && MatrixReader.CanRead(path)
            ? MatrixReader.Read(path, invocation, invocation.Diagnostics)
            : throw new DiagnosticException(Codes.Usage, "an MPS or LP file must be the only input, and takes no --set");
}
