using BioSC.Binding;
using BioSC.Compiling;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Problems;
using BioSC.Scenarios;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>
/// A project with its data, its sweep and the results that it takes from other scenarios. Safe to use from many threads.
/// Methods that need those results may solve for them, and throw <see cref="OperationCanceledException"/> if interrupted.
/// </summary>
internal sealed record Study(Project Project, DataSet OwnData, SweepPlan? Sweep, IReadOnlyList<ResultSource> Sources, StudyContext Context)
{
    public Model Model => Project.Model;

    /// <summary>What messages call it.</summary>
    public string Name => Project.Scenario.Files.LastOrDefault()?.Path ?? Project.Scenario.ModelPath;

    public SolverOptions Solver { get; init; } = new()
    {
        Gap = Project.Scenario.Solver.Gap,
        TimeLimit = Project.Scenario.Solver.TimeLimit,
        Threads = Project.Scenario.Solver.Threads,
    };

    /// <summary>Reads the data, but solves nothing. Faults go to the diagnostics.</summary>
    /// <param name="takers">The scenarios that are waiting for this one's results.</param>
    public static Study Load(Project project, IReadOnlyList<string> settings, StudyContext context, DiagnosticBag diagnostics, IReadOnlyList<string>? takers = null)
    {
        Dictionary<ScenarioFile, int> layers = [];
        var data = DataLoader.Load(project.Scenario, project.Model.Schema, settings, project.Files, diagnostics, (file, layer) => layers[file] = layer.At(default).Layer);
        var sources = ResultRequest.Read(project, layers, diagnostics).ConvertAll(request => new ResultSource(request, project, context, takers ?? []));
        return new Study(project, data, SweepPlan.Read(project.Scenario, diagnostics), sources, context);
    }

    /// <summary>The data to generate from: the scenario's, the point's, and what is taken from results.</summary>
    public DataSet DataAt(Point point, DiagnosticBag diagnostics)
    {
        var own = OwnDataAt(point, diagnostics);
        var data = own.Fork();
        foreach (var source in Sources.Where(source => source.Request.Data.Count > 0 && !diagnostics.HasErrors))
        {
            source.Fill(data, own, diagnostics);
        }

        return data;
    }

    /// <summary>The solutions to start from; later ones win.</summary>
    public MipStart StartAt(Point point, DiagnosticBag diagnostics)
    {
        var start = new MipStart();
        foreach (var source in Sources.Where(source => source.Request.Start is not null && !diagnostics.HasErrors))
        {
            if (source.Best(OwnDataAt(point, diagnostics), diagnostics) is { } best)
            {
                start.Add(best, source.Request.Start!.Value);
            }
        }

        return start;
    }

    /// <summary>A value for each column, as <see cref="SolverOptions.Start"/> takes them; null if no start is asked for.</summary>
    public double[]? StartFor(Problem problem, DiagnosticBag diagnostics) => StartAt(Point.Unchanged, diagnostics).For(problem, diagnostics);

    /// <summary>The points of the sweep, or the one point of a plain scenario. Empty after errors.</summary>
    public List<Point> Points(DiagnosticBag diagnostics)
    {
        if (Sweep is null || diagnostics.HasErrors)
        {
            return diagnostics.HasErrors ? [] : [Point.Unchanged];
        }

        List<Point> points = [];
        diagnostics.Attempt(() => points = Sweep.Points(set => MembersOf(set, diagnostics), diagnostics));

        // A misspelt name or a word for a number is the scenario's fault, not one point's.
        foreach (var input in points.SelectMany(point => point.Inputs).Distinct<Input>(ReferenceEqualityComparer.Instance).TakeWhile(_ => !diagnostics.IsFull))
        {
            DataLoader.Override(new DataSet(), Model.Schema, [input.Setting], diagnostics);
        }

        foreach (var output in Sweep.Outputs)
        {
            diagnostics.Attempt(() => FindOutput(output));
        }

        return diagnostics.HasErrors ? [] : points;
    }

    /// <summary>Reads and checks every scenario whose results this one needs, directly or not.</summary>
    public void OpenSources(DiagnosticBag diagnostics)
    {
        foreach (var source in Sources)
        {
            source.Open(diagnostics);
        }
    }

    /// <summary>For <c>check</c>: looks at the sweep and at every source, and gives the data of the first point.</summary>
    public DataSet Check(DiagnosticBag diagnostics)
    {
        OpenSources(diagnostics);
        return Points(diagnostics) is [var first, ..] ? DataAt(first, diagnostics) : OwnData;
    }

    /// <summary>The declaration that an output names. Throws a diagnostic if it has no numbers to give.</summary>
    public Declaration FindOutput(Target output)
    {
        var found = Model.Declarations.Where(IsOutput).FirstOrDefault(declaration => declaration.Name == output.Name) ?? throw new DiagnosticException(
            Codes.UnknownOutput,
            $"'{Project.Scenario.ModelPath}' has no variable, named expression or numeric parameter '{output.Name}'",
            output.Span,
            Suggestions.DidYouMean(output.Name, Model.Declarations.Where(IsOutput).Select(declaration => declaration.Name)));
        return output.Index.Count <= found.Domain.Dimension
            ? found
            : throw new DiagnosticException(DataErrors.WrongIndexCount(Model.Schema.Declarations[found.Name], output.Index.Count, output.Span));
    }

    private static bool IsOutput(Declaration declaration) =>
        declaration is VariableDeclaration or NamedExpression or ParameterDeclaration { ValueKind: not ValueKind.Symbolic };

    private DataSet OwnDataAt(Point point, DiagnosticBag diagnostics) =>
        point.Inputs.Count == 0 ? OwnData : DataLoader.Override(OwnData, Model.Schema, point.Inputs.Select(input => input.Setting), diagnostics);

    private List<Symbol> MembersOf(YamlScalar name, DiagnosticBag diagnostics)
    {
        List<SetDeclaration> sets = [.. Model.Declarations.OfType<SetDeclaration>().Where(set => set is { Dimension: 1, Domain.Dimension: 0, NeedsSolution: false })];
        var found = sets.Find(set => set.Name == name.Text) ?? throw new DiagnosticException(
            Codes.SweepInput, $"the model has no plain set of single members called '{name.Text}'", name.Span, Suggestions.DidYouMean(name.Text, sets.Select(set => set.Name)));
        var data = DataAt(Point.Unchanged, diagnostics);
        return DeepStack.Run(() =>
        {
            var evaluator = new Evaluator(Model, data, Context.MaximumSize);
            var members = evaluator.StateOf(found).Get(new Frame(evaluator), 0, new Reference(ExpressionType.Set, found, [], Suffix.None, name.Span));
            return Enumerable.Range(0, Math.Min(members.Count, SweepPlan.PointLimit + 1)).Select(position => members.At(position, 0)).ToList();
        });
    }
}
