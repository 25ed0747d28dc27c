using BioSC.Evaluation;

namespace BioSC.Generation;

/// <summary>Runs <see cref="Jobs"/> that evaluate, with a frame for each thread. It needs a <see cref="DeepStack"/>.</summary>
internal sealed class Workers(Evaluator evaluator, int threadCount, CancellationToken cancellation)
{
    /// <param name="work">Returns false after an error, which leaves its frame unfit for more.</param>
    public void Run(int count, Func<int, Frame, bool> work) => Jobs.Run(count, threadCount, () =>
    {
        var frame = new Frame(evaluator);
        return piece =>
        {
            cancellation.ThrowIfCancellationRequested();
            frame = work(piece, frame) ? frame : new Frame(evaluator);
        };
    });

    public void Run(int count, Action<int> work) => Run(count, (piece, _) =>
    {
        work(piece);
        return true;
    });
}
