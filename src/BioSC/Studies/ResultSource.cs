using BioSC.Binding;
using BioSC.Compiling;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>Another scenario, whose results one takes. It is read and solved only when they are needed, by one thread at a time.</summary>
/// <param name="takers">The scenarios that are in turn waiting for the taker.</param>
internal sealed class ResultSource(ResultRequest request, Project taker, StudyContext context, IReadOnlyList<string> takers)
{
    // What a solver adds to a whole number must not break a parameter's "integer" or ">= 0".
    private const double Noise = 1e-9;

    private readonly Lock _gate = new();
    private readonly DiagnosticBag _opening = new();
    private bool _isOpen;
    private Study? _study;
    private List<string> _shared = [];
    private (string Data, List<PointOutcome> Outcomes)? _latest;

    public ResultRequest Request => request;

    private string Path => request.Scenario.Path;

    /// <summary>Reads and checks the scenario. Null after errors.</summary>
    public Study? Open(DiagnosticBag diagnostics)
    {
        lock (_gate)
        {
            if (!_isOpen)
            {
                _isOpen = true;
                _opening.Attempt(Read);
            }

            Report(_opening.Items, diagnostics);
            return _opening.HasErrors ? null : _study;
        }
    }

    /// <summary>Adds the entries asked for to <paramref name="data"/>, except where a later layer has its own.</summary>
    public void Fill(DataSet data, DataSet own, DiagnosticBag diagnostics)
    {
        var outcomes = Solve(own, diagnostics);
        foreach (var (point, result) in outcomes.Select(outcome => (outcome.Point, outcome.Result!)))
        {
            var subject = point.Inputs.Count == 0 ? $"'{Path}'" : $"'{Path}' at {point}";
            if (!result.HasSolution && (result.Status != SolveStatus.Infeasible || point.Inputs.Count == 0))
            {
                diagnostics.Error(Codes.NoResults, $"{subject} has no solution to take data from: its status is {result.StatusName}", request.Scenario.Span);
            }
            else if (result.HasSolution && result.Status != SolveStatus.Optimal)
            {
                diagnostics.Warning(Codes.UnprovedResults, $"the data taken from {subject} is not proved optimal", request.Scenario.Span, "raise its time limit");
            }
        }

        foreach (var taken in request.Data.Where(_ => !diagnostics.HasErrors))
        {
            Fill(new DataLayer(data, taker.Model.Schema, diagnostics, taken.Layer), taken, outcomes);
        }
    }

    /// <summary>The point with the best objective, or null if none has a solution.</summary>
    public PointOutcome? Best(DataSet own, DiagnosticBag diagnostics)
    {
        var outcomes = Solve(own, diagnostics);
        var sign = _study?.Model.Declarations.OfType<ObjectiveDeclaration>().FirstOrDefault(objective => !objective.IsDropped) is { Maximize: true } ? -1 : 1;
        var best = outcomes.Where(outcome => outcome.Result!.HasSolution).MinBy(outcome => sign * outcome.Result!.Objective);
        if (best is null && outcomes.Count > 0)
        {
            diagnostics.Warning(Codes.UnusedStart, $"'{Path}' has no solution to start from", request.Scenario.Span);
        }

        return best;
    }

    private void Fill(DataLayer layer, TakenData taken, List<PointOutcome> outcomes)
    {
        var (entries, origin) = (layer.Open(taken.Parameter), layer.At(taken.Output.Span));
        var isSolved = _study!.FindOutput(taken.Output) is not ParameterDeclaration { NeedsSolution: false };
        foreach (var outcome in outcomes)
        {
            Symbol[] inputs = [.. outcome.Point.Inputs.Select(input => input.Value)];
            foreach (var (rest, value) in outcome.Result!.Values.GetValueOrDefault(taken.Output.Name) ?? [])
            {
                Symbol[] index = [.. inputs, .. rest];
                if (entries.Indices.IndexOf(index) is var position && (position < 0 || entries.Values[position].Origin.Layer <= taken.Layer))
                {
                    var number = isSolved && Math.Abs(value - Math.Round(value)) < Noise ? Math.Round(value) + 0.0 : value;
                    layer.SetValue(taken.Parameter, entries, index, new Datum(number, default, origin));
                }
            }
        }
    }

    private void Read()
    {
        List<string> chain = [.. takers, taker.Scenario.Files.Last().Path];
        if (chain.FindIndex(path => System.IO.Path.GetFullPath(path) == System.IO.Path.GetFullPath(Path)) is >= 0 and var first)
        {
            throw new DiagnosticException(Codes.ResultsCycle, $"a scenario needs its own results: {string.Join(" -> ", chain.Skip(first).Append(Path))}", request.Scenario.Span);
        }

        if (Project.Load([Path], taker.Files, _opening) is not { } project)
        {
            return;
        }

        _study = Study.Load(project, [], context, _opening, chain);
        _shared = Sharing.Names(request.Share, taker.Model, project.Model, _opening);
        foreach (var taken in request.Data)
        {
            _opening.Attempt(() => CheckShape(_study, taken));
        }

        _study.OpenSources(_opening);
    }

    private void CheckShape(Study study, TakenData taken)
    {
        var (parameter, output, _) = taken;
        List<string> indices = [.. study.Sweep?.Headings ?? [], .. study.FindOutput(output).Domain.IndexNames];
        if (study.Sweep?.Outputs.All(listed => listed.Name != output.Name) == true)
        {
            throw new DiagnosticException(Codes.UnknownOutput, $"'{output.Name}' is not among the outputs of the sweep in '{Path}'", output.Span, "add it to 'outputs' there");
        }

        if (indices.Count != parameter.Arity)
        {
            var given = indices.Count == 0 ? "none" : $"{indices.Count}: {string.Join(", ", indices)}";
            throw new DiagnosticException(Diagnostic.Error(Codes.ResultsShape, $"'{parameter.Name}' takes {DataErrors.Indices(parameter)}, but '{output.Name}' comes with {given}", output.Span)
                .WithNote("declared here", parameter.Span));
        }
    }

    /// <summary>Every point with its result, or none after errors.</summary>
    private List<PointOutcome> Solve(DataSet own, DiagnosticBag diagnostics)
    {
        if (Open(diagnostics) is not { } study)
        {
            return [];
        }

        var data = study.OwnData.Fork();
        data.Adopt(own, _shared, study.Model.Schema, diagnostics);
        var digest = Digest.Of(data);
        lock (_gate)
        {
            if (_latest?.Data == digest)
            {
                return _latest.Value.Outcomes;
            }

            var found = new DiagnosticBag();
            study = study with { OwnData = data };
            var runner = new PointRunner(study, study.Sweep?.Outputs ?? Outputs(study), found)
            {
                BeforeSolving = () => context.Announce?.Invoke($"solving {Path}: no kept results match its model and data"),
            };
            var outcomes = runner.Run(study.Points(found));
            context.Cancellation.ThrowIfCancellationRequested();
            Report([.. found.Items, .. PointRunner.DiagnosticsOf(outcomes)], diagnostics);
            if (found.HasErrors || outcomes.Any(outcome => outcome.HasFailed))
            {
                return [];
            }

            _latest = (digest, outcomes);
            return outcomes;
        }
    }

    private List<Target> Outputs(Study study)
    {
        var started = study.Model.Declarations.Where(theirs => request.Start is not null && theirs is VariableDeclaration or NamedExpression)
            .IntersectBy(taker.Model.Declarations.OfType<VariableDeclaration>().Select(ours => ours.Name), theirs => theirs.Name);
        return [.. request.Data.Select(taken => taken.Output).Concat(started.Select(theirs => new Target(theirs.Name, [], theirs.NameSpan))).DistinctBy(output => output.Name)];
    }

    // A fault elsewhere should say why that file was read at all.
    private void Report(IEnumerable<Diagnostic> found, DiagnosticBag diagnostics)
    {
        foreach (var diagnostic in found)
        {
            diagnostics.Add(diagnostic.Span.Source is null ? diagnostic with { Span = request.Scenario.Span }
                : taker.Scenario.Files.Any(file => file.Path == diagnostic.Span.Source.Path) && diagnostic.Code.StartsWith("B6", StringComparison.Ordinal) ? diagnostic
                : diagnostic.WithNote($"for the results of '{Path}'", request.Scenario.Span));
        }
    }
}
