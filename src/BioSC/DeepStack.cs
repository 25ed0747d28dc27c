using System.Runtime.ExceptionServices;

namespace BioSC;

/// <summary>Runs work on threads whose stacks hold all that <see cref="Limits"/> allows. Untouched stack costs no memory.</summary>
internal static unsafe class DeepStack
{
    private const int LargestSize = 256 << 20;
    private const int SmallestSize = 16 << 20;

    [ThreadStatic]
    private static byte* _floor;

    /// <summary>True when only the last third is left, which is for the deepest single expression: that is evaluated unchecked.</summary>
    public static bool IsNearlyFull
    {
        get
        {
            byte here;
            return &here < _floor;
        }
    }

    public static T Run<T>(Func<T> work)
    {
        T result = default!;
        Run(1, () => result = work());
        return result;
    }

    /// <summary>Runs the same work on up to a number of threads at once, and throws the first exception of any.</summary>
    public static void Run(int threadCount, Action work) => Run(threadCount, work, worksHere: _floor is not null);

    /// <summary>The same, but this thread is one of them even if its stack is not deep.</summary>
    public static void RunHereAndBeside(int threadCount, Action work) => Run(Math.Max(1, threadCount), work, worksHere: true);

    private static void Run(int threadCount, Action work, bool worksHere)
    {
        ExceptionDispatchInfo? failure = null;
        void Guarded()
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }

        var threads = Enumerable.Range(0, worksHere ? threadCount - 1 : threadCount).Select(number => Start(Guarded, isOptional: worksHere || number > 0)).ToList();
        if (worksHere)
        {
            Guarded();
        }

        threads.ForEach(thread => thread?.Join());
        failure?.Throw();
    }

    // A cap on address space counts untouched stack too, so under one a small model gets a smaller stack and fewer threads.
    private static Thread? Start(Action work, bool isOptional, int size = LargestSize)
    {
        try
        {
            var thread = new Thread(() =>
            {
                byte top;
                _floor = &top - (size / 3 * 2);
                work();
            }, size)
            { IsBackground = true };
            thread.Start();
            return thread;
        }
        catch (OutOfMemoryException) when (isOptional || size > SmallestSize)
        {
            return isOptional ? null : Start(work, isOptional, size / 2);
        }
    }
}
