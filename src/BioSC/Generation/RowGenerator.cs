using System.Diagnostics;
using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.State;
using BioSC.Generation.Linearisation;
using BioSC.Values;

namespace BioSC.Generation;

/// <summary>Generates rows on all threads. Chunks are cut by row count alone, so nothing depends on how many threads run.</summary>
internal sealed class RowGenerator(Evaluator evaluator, Workers workers, Action<GenerationProgress>? progress, DiagnosticBag diagnostics)
{
    private const int ChunksPerDeclaration = 32;
    private const int LongestChunk = 4096;
    private const int TermsBetweenCounts = 1 << 16;
    private const int TermsBeforeProjecting = 8 << 20;

    private readonly Dictionary<RowDeclaration, List<RowBlock>> _blocks = [];
    private long _rowCount, _rowsDone, _termCount;

    /// <summary>Helper rows come after all that the model states.</summary>
    public List<RowBlock> Blocks =>
        [.. evaluator.Model.Declarations.OfType<RowDeclaration>().SelectMany(rows => _blocks.GetValueOrDefault(rows) ?? []).OrderBy(block => block.IsHelper)];

    /// <summary>Generates those not yet generated, and reports the first error of each.</summary>
    public void Generate(IEnumerable<RowDeclaration> declarations)
    {
        List<Job> jobs = [.. declarations.Where(rows => !rows.IsDropped && _blocks.TryAdd(rows, [])).SelectMany(JobsFor)];
        Run(jobs, jobs.Count, (piece, _) => jobs[piece].Attempt(-1, () => ListRows(jobs[piece])));
        _rowCount += jobs.Sum(job => (long)job.Indices.Count);
        if (_rowCount > evaluator.SizeLimit)
        {
            diagnostics.Add(SizeLimit.Exceeded("rows", evaluator.SizeLimit, jobs.MaxBy(job => job.Indices.Count)!.Rows.NameSpan));
            return;
        }

        List<(Job Job, int Number)> chunks = [.. jobs.SelectMany(job => Enumerable.Range(0, job.Chunks.Length).Select(number => (job, number)))];
        Run(jobs.FindAll(job => job.Failure is null), chunks.Count,
            (piece, frame) => chunks[piece].Job.Attempt(chunks[piece].Number, () => Fill(chunks[piece].Job, chunks[piece].Number, frame)));
        foreach (var job in jobs)
        {
            if ((job.Failure ?? job.Chunks.FirstOrDefault(chunk => chunk?.Warning is not null)?.Warning) is { } diagnostic)
            {
                diagnostics.Add(diagnostic);
            }

            _blocks[job.Rows].Add(new RowBlock(job.Name, job.Rows, job.Indices, job.Chunks) { Time = Stopwatch.GetElapsedTime(0, job.Ticks) });
        }
    }

    /// <summary>Lets the rows go once they are in the problem.</summary>
    public void Release() => _blocks.Clear();

    private void Run(List<Job> jobs, int count, Func<int, Frame, bool> work)
    {
        var before = (_rowsDone, _termCount);
        bool HasMetLimit() => _termCount > Math.Max(before._termCount, evaluator.SizeLimit) || jobs.Exists(job => Workers.MayBeOutOfTurn(job.Failure));
        workers.Run(count, work, HasMetLimit, () =>
        {
            (_rowsDone, _termCount) = before;
            jobs.ForEach(job => job.StartOver());
        });
    }

    // An implication needs a row for each side that it bounds.
    private IEnumerable<Job> JobsFor(RowDeclaration rows)
    {
        yield return new Job(rows.Name, rows, evaluator.StateOf(rows), IsUpperSide: rows is ConstraintDeclaration { Upper: not null });
        if (rows is ConstraintDeclaration { Premises.Count: > 0, Lower: not null, Upper: not null })
        {
            yield return new Job($"{rows.Name}.lower", rows, evaluator.StateOf(rows), IsUpperSide: false);
        }
    }

    private static void ListRows(Job job)
    {
        var indices = job.State.ListMembers();
        if (job.State.Dropped is { Count: > 0 } dropped)
        {
            indices = IndexLists.Where(indices, (_, index) => !dropped.Contains(index));
        }

        job.Indices = indices;
        job.ChunkLength = job.Rows is ObjectiveDeclaration ? 1 : Math.Clamp(indices.Count / ChunksPerDeclaration, 1, LongestChunk);
        job.Chunks = new RowChunk[(indices.Count + (long)job.ChunkLength - 1) / job.ChunkLength];
    }

    private void Fill(Job job, int number, Frame frame)
    {
        if (Volatile.Read(ref _termCount) > evaluator.SizeLimit)
        {
            return;
        }

        if (job.Chunks[number] is { } filled)
        {
            Count(job, filled.RowCount, filled.TermCount);
            return;
        }

        if (frame.Subject != job.Rows)
        {
            frame.ForgetMemos();
            frame.Subject = job.Rows;
        }

        var first = number * job.ChunkLength;
        var count = Math.Min(job.ChunkLength, job.Indices.Count - first);
        var terms = frame.Terms;
        Span<long> lengths = stackalloc long[count];
        Span<double> lower = stackalloc double[count], upper = stackalloc double[count];
        var (constant, countedTerms, countedRows) = (0.0, 0, 0);
        var isImplication = job.State.Premises.Length > 0;
        Span<Symbol> index = stackalloc Symbol[job.Indices.Dimension];
        List<long> cancelled = [];
        List<(List<(long, bool)>, double)> guards = [];
        Diagnostic? warning = null;
        for (var row = 0; row < count; row++)
        {
            var start = terms.Count;
            job.Indices.CopyTo(first + row, index);
            frame.Bind(job.Rows.Domain.Slots, index);
            var bounds = job.State.Emit(frame, out constant);
            Tidy(job, frame, start, cancelled);
            (lower[row], upper[row]) = isImplication ? Implication.Relax(job.State, frame, start, bounds, job.IsUpperSide, guards, ref warning) : bounds;
            lengths[row] = terms.Count - start;
            if (terms.Count - countedTerms > TermsBetweenCounts || row == count - 1)
            {
                Count(job, row + 1 - countedRows, terms.Count - countedTerms);
                (countedRows, countedTerms) = (row + 1, terms.Count);
            }
        }

        job.Chunks[number] = new RowChunk(terms, lengths, lower, upper) { Constant = constant, Cancelled = [.. cancelled], Guards = guards, Warning = warning };
        terms.Count = 0;
    }

    // Removes the zeros of the top form, and refuses what no file or solver can hold.
    private void Tidy(Job job, Frame frame, int start, List<long> cancelled)
    {
        var (keys, values, kept) = (frame.Terms.Keys, frame.Terms.Values, start);
        for (var term = start; term < frame.Terms.Count; term++)
        {
            var (key, value) = (keys[term], values[term]);
            if (!(Math.Abs(value) < double.MaxValue))
            {
                throw job.State.Error(frame, Codes.NotFinite, $"the coefficient of {evaluator.NameOf(key)} is {(double.IsNaN(value) ? "undefined" : "infinite")}");
            }

            if (value != 0)
            {
                (keys[kept], values[kept]) = (key, value);
                kept++;
            }
            else if (!evaluator.Products.Holds(key) && evaluator.Variables[TermKey.Variable(key)].NotesEveryUse)
            {
                cancelled.Add(key);
            }
        }

        frame.Terms.Count = kept;
    }

    private void Count(Job job, int rows, int terms)
    {
        var (ownRows, ownTerms) = (Interlocked.Add(ref job.RowsDone, rows), Interlocked.Add(ref job.TermCount, terms));

        // Refusing on a projection spares the memory that reaching the limit would take.
        var isHopeless = ownTerms > TermsBeforeProjecting && ownRows >= 4 && (double)ownTerms / ownRows * job.Indices.Count > 4.0 * evaluator.SizeLimit;
        if (Interlocked.Add(ref _termCount, terms) > evaluator.SizeLimit || isHopeless)
        {
            throw new DiagnosticException(SizeLimit.Exceeded("nonzeros", evaluator.SizeLimit, job.Rows.NameSpan));
        }

        progress?.Invoke(new GenerationProgress(job.Rows.Name, Interlocked.Add(ref _rowsDone, rows), _rowCount));
    }

    private sealed record Job(string Name, RowDeclaration Rows, RowState State, bool IsUpperSide)
    {
        private static readonly TupleSet None = new(0);

        public long RowsDone, TermCount, Ticks;

        private int _failedChunk = int.MaxValue;

        public IIndexList Indices { get; set; } = None;

        public int ChunkLength { get; set; }

        public RowChunk[] Chunks { get; set; } = [];

        /// <summary>The error of the earliest row, whichever thread met its own first.</summary>
        public Diagnostic? Failure { get; private set; }

        /// <summary>Chunks that are filled stay so, and are only counted again.</summary>
        public void StartOver() => (RowsDone, TermCount, _failedChunk, Failure) = (0, 0, int.MaxValue, null);

        public bool Attempt(int chunk, Action work)
        {
            var start = Stopwatch.GetTimestamp();
            try
            {
                if (chunk < Volatile.Read(ref _failedChunk))
                {
                    work();
                }

                Interlocked.Add(ref Ticks, Stopwatch.GetTimestamp() - start);
                return true;
            }
            catch (DiagnosticException error)
            {
                lock (State)
                {
                    var diagnostic = error.Diagnostic.Span.Source is null ? error.Diagnostic with { Span = Rows.NameSpan } : error.Diagnostic;
                    (_failedChunk, Failure) = chunk < _failedChunk ? (chunk, diagnostic) : (_failedChunk, Failure);
                }

                return false;
            }
        }
    }
}
