using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.State;
using BioSC.Problems;
using BioSC.Statements;

namespace BioSC.Generation;

/// <summary>What one constraint or objective cost to generate, with the rows that linearise it. Time is summed over threads.</summary>
internal sealed record DeclarationProfile(string Name, TimeSpan Time, long Rows, long Nonzeros);

/// <summary>A model generated with one set of data: its problem, and all that can be said once that is solved. For one thread at a time.</summary>
internal sealed class Instance(Problem problem, IReadOnlyList<DeclarationProfile> profile, Evaluator evaluator, StatementRunner statements)
{
    public Problem Problem => problem;

    public Model Model => evaluator.Model;

    /// <summary>Holds the data that was used, that of <c>table</c> statements too.</summary>
    public Evaluator Evaluator => evaluator;

    public IReadOnlyList<DeclarationProfile> Profile => profile;

    /// <summary>The value of each named expression.</summary>
    public IReadOnlyList<ValueTable> EvaluateExpressions(Solution solution, DiagnosticBag diagnostics) =>
        DeepStack.Run(() => Model.Declarations.OfType<NamedExpression>().Select(expression => Evaluate(expression, solution, diagnostics)).OfType<ValueTable>().ToList());

    /// <summary>All members of a numeric parameter, a variable or a named expression. Null for any other name, or after an error.</summary>
    public ValueTable? Evaluate(string name, Solution solution, DiagnosticBag diagnostics) =>
        Model.Declarations.FirstOrDefault(declaration => declaration.Name == name) is { } found
            and (ParameterDeclaration { ValueKind: not ValueKind.Symbolic } or VariableDeclaration or NamedExpression)
            ? DeepStack.Run(() => Evaluate(found, solution, diagnostics))
            : null;

    /// <summary>Runs the statements after <c>solve</c>.</summary>
    public void RunAfterSolve(Solution solution, DiagnosticBag diagnostics) => DeepStack.Run(1, () =>
    {
        evaluator.Use(solution);
        var errors = diagnostics.ErrorCount;
        foreach (var statement in Model.AfterSolve)
        {
            diagnostics.Attempt(() => statements.Run(statement));
        }

        // With integers, glpsol's duals are 0 as well.
        if (evaluator.LackedDual is { } lacking && !problem.IsInteger.Contains(true))
        {
            diagnostics.Warning(Codes.NoDuals, $"this solution has no duals, so '{lacking.Name}.dual' reads as 0", lacking.NameSpan,
                "solve to optimality, or have the other solver write its duals too");
        }

        if (diagnostics.ErrorCount == errors)
        {
            diagnostics.Attempt(statements.SaveFiles);
        }
    });

    /// <summary>Runs just the checks after <c>solve</c>, as far as the first input table, which later ones may need.</summary>
    public void CheckAfterSolve(Solution solution, DiagnosticBag diagnostics) => DeepStack.Run(1, () =>
    {
        evaluator.Use(solution);
        foreach (var statement in ChecksOf(Model.AfterSolve.TakeWhile(statement => statement is not TableInputStatement)))
        {
            diagnostics.Attempt(() => statements.Run(statement));
        }
    });

    private static List<Statement> ChecksOf(IEnumerable<Statement> all) =>
    [
        .. all.Select(statement => statement is ForStatement loop ? loop with { Body = ChecksOf(loop.Body) } : statement)
            .Where(statement => statement is CheckStatement or ForStatement { Body.Count: > 0 }),
    ];

    private ValueTable? Evaluate(Declaration declaration, Solution solution, DiagnosticBag diagnostics)
    {
        evaluator.Use(solution);
        ValueTable? table = null;
        diagnostics.Attempt(() =>
        {
            var (state, frame) = (evaluator.StateOf(declaration), new Frame(evaluator));
            var at = new Reference(ExpressionType.Number, declaration, [], Suffix.None, declaration.NameSpan);
            var indices = state is VariableState variable ? problem.ColumnFamilies[variable.Number].Indices : state.ListMembers();
            double[] values = [.. state.Ordinals(indices, frame).Select(ordinal =>
                state is ParameterState parameter ? parameter.Get(frame, ordinal, at) : Suffixes.Read(state, ordinal, Suffix.Value, frame))];
            table = new ValueTable(declaration.Name, declaration.Domain.IndexNames, indices, values);
        });
        return table;
    }
}
