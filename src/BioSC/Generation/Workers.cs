using BioSC.Diagnostics;
using BioSC.Evaluation;

namespace BioSC.Generation;

/// <summary>Runs <see cref="Jobs"/> that evaluate, with a frame for each thread. It needs a <see cref="DeepStack"/>.</summary>
internal sealed class Workers(Evaluator evaluator, int threadCount, CancellationToken cancellation)
{
    /// <summary>A piece that ran ahead of its turn may have lacked the members that the earlier ones compute.</summary>
    public static bool MayBeOutOfTurn(Diagnostic? failure) => failure?.Code == Codes.NestedTooDeeply;

    /// <summary>Whether and where a limit is met can depend on what other threads have done so far. One thread then decides.</summary>
    /// <param name="work">Returns false after an error, which leaves its frame unfit for more.</param>
    /// <param name="startOver">Forgets the errors, before all the pieces are run again in order.</param>
    public void Run(int count, Func<int, Frame, bool> work, Func<bool> hasMetLimit, Action startOver)
    {
        Run(count, threadCount, work);
        if (Math.Min(threadCount, count) > 1 && hasMetLimit())
        {
            startOver();
            Run(count, 1, work);
        }
    }

    public void Run(int count, Action<int> work) => Run(count, threadCount, (piece, _) =>
    {
        work(piece);
        return true;
    });

    private void Run(int count, int threads, Func<int, Frame, bool> work) => Jobs.Run(count, threads, () =>
    {
        var frame = new Frame(evaluator);
        return piece =>
        {
            cancellation.ThrowIfCancellationRequested();
            frame = work(piece, frame) ? frame : new Frame(evaluator);
        };
    });
}
