using BioSC.Evaluation;

namespace BioSC.Generation;

/// <summary>Shares numbered pieces of work among threads, lowest numbers first.</summary>
internal sealed class Workers(Evaluator evaluator, int threadCount, CancellationToken cancellation)
{
    /// <param name="work">Returns false after an error, which leaves its frame unfit for more.</param>
    public void Run(int count, Func<int, Frame, bool> work)
    {
        var taken = -1;
        DeepStack.Run(Math.Clamp(count, 1, threadCount), () =>
        {
            var frame = new Frame(evaluator);
            while (Interlocked.Increment(ref taken) is var piece && piece < count)
            {
                cancellation.ThrowIfCancellationRequested();
                frame = work(piece, frame) ? frame : new Frame(evaluator);
            }
        });
    }

    public void Run(int count, Action<int> work) => Run(count, (piece, _) =>
    {
        work(piece);
        return true;
    });
}
