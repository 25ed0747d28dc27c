using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.State;
using BioSC.Files;
using BioSC.Generation.Linearisation;
using BioSC.Statements;

namespace BioSC.Generation;

/// <summary>Runs a model on its data up to <c>solve</c>. After an error it goes on to the next statement, to report more.</summary>
internal sealed class Generator
{
    private readonly Model _model;
    private readonly DiagnosticBag _diagnostics;
    private readonly Evaluator _evaluator;
    private readonly Workers _workers;
    private readonly RowGenerator _rows;
    private readonly StatementRunner _statements;

    public Generator(Model model, DataSet data, IFileSystem files, GenerationOptions options, DiagnosticBag diagnostics)
    {
        (_model, _diagnostics) = (model, diagnostics);
        _evaluator = new Evaluator(model, data, options.MaximumSize) { IsPlain = options.IsPlain };

        // Random draws, and the defaults that a display lists, follow the order of evaluation.
        var isOrdered = model.IsRandom || Inputs.Any(input => input.Declaration.IsDisplayed && input.HasDefault);
        _workers = new Workers(_evaluator, isOrdered ? 1 : Math.Max(1, options.Threads), options.CancellationToken);
        _rows = new RowGenerator(_evaluator, _workers, options.Progress, diagnostics);
        _statements = new StatementRunner(_evaluator, files, options, diagnostics);
    }

    private IEnumerable<InputState> Inputs => _model.Declarations.Select(_evaluator.StateOf).OfType<InputState>();

    /// <summary>The instance, or null after errors. It needs a <see cref="DeepStack"/>.</summary>
    public Instance? Generate()
    {
        var instance = TryGenerate();
        foreach (var input in Inputs.Where(input => input.Problems.Count > 1 && _diagnostics.Items.Contains(input.Problems[0])))
        {
            input.Problems.ForEach(_diagnostics.Add);
        }

        return _diagnostics.HasErrors ? null : instance;
    }

    /// <summary>Warns of faults in data that nothing used, which glpsol would let pass.</summary>
    public void CheckUnusedData()
    {
        foreach (var input in Inputs.Where(input => input is { IsOpen: false, TopLayer: >= 0, Problems: [], Declaration.NeedsSolution: false }))
        {
            new DiagnosticBag().Attempt(input.Open);
            input.Problems.ForEach(problem => _diagnostics.Add(problem with { Severity = Severity.Warning }));
        }
    }

    private Instance? TryGenerate()
    {
        foreach (var statement in _model.BeforeSolve)
        {
            GenerateRowsSeenBy(statement);
            if (!_diagnostics.Try(() => _statements.Run(statement)) && statement is TableInputStatement)
            {
                return null;
            }
        }

        // Scenario data is ours to be strict with, used or not.
        foreach (var input in Inputs.Where(input => input is { TopLayer: > 0, Declaration.NeedsSolution: false }))
        {
            _diagnostics.Try(input.Open);
        }

        foreach (var fix in _model.Fixes)
        {
            _diagnostics.Try(() => Fixing.Apply(fix, _evaluator, _diagnostics));
        }

        _rows.Generate(_model.Declarations.OfType<RowDeclaration>());
        Instance? instance = null;
        if (!_diagnostics.HasErrors && _diagnostics.Try(() => instance = Assemble()) && !_diagnostics.HasErrors)
        {
            _diagnostics.Try(_statements.SaveFiles);
        }

        return instance;
    }

    private Instance Assemble()
    {
        var blocks = _rows.Blocks;
        var products = new ProductRows(_evaluator, blocks, _diagnostics);
        blocks.AddRange(products.Blocks);
        var profile = blocks.GroupBy(block => block.Source).Select(group => new DeclarationProfile(
            group.Key.Name,
            TimeSpan.FromTicks(group.Sum(block => block.Time.Ticks)),
            group.Sum(block => (long)block.Indices.Count),
            group.SelectMany(block => block.Chunks).Sum(chunk => (long)chunk.TermCount))).ToList();
        var problem = ProblemAssembler.Assemble(_evaluator, blocks, products.Families, _workers, _diagnostics);
        _rows.Release();
        return new Instance(problem, profile, _evaluator, _statements);
    }

    // Rows wait until the end so that all can be generated at once, unless a statement could tell that they waited.
    private void GenerateRowsSeenBy(Statement statement)
    {
        var canTell = statement is TableInputStatement || (statement is DisplayStatement display
            && display.Items.Any(item => item is Reference { Declaration: InputDeclaration { IsDisplayed: true } }));
        if (canTell && _model is { Drops: [], Fixes: [], Sources.Count: 1 })
        {
            _rows.Generate(_model.Declarations.OfType<RowDeclaration>().Where(rows => rows.Span.Start < statement.Span.Start));
        }
    }
}
