using System.Runtime.ExceptionServices;

namespace BioSC;

/// <summary>Runs work on threads whose stacks hold all that <see cref="Limits"/> allows. Untouched stack costs no memory.</summary>
internal static unsafe class DeepStack
{
    private const int Size = 512 << 20;

    // Room for the deepest single expression, which is evaluated without looking at the stack.
    private const int Reserve = 128 << 20;

    [ThreadStatic]
    private static byte* _top;

    public static bool IsNearlyFull
    {
        get
        {
            byte here;
            return _top - &here > Size - Reserve;
        }
    }

    public static T Run<T>(Func<T> work)
    {
        T result = default!;
        Run(1, () => result = work());
        return result;
    }

    /// <summary>Runs the same work on several threads at once, and throws the first exception of any.</summary>
    public static void Run(int threadCount, Action work)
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

        void Start()
        {
            byte top;
            _top = &top;
            Guarded();
        }

        var isDeep = _top is not null;
        var threads = Enumerable.Range(0, isDeep ? threadCount - 1 : threadCount).Select(_ => new Thread(Start, Size) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        if (isDeep)
        {
            Guarded();
        }

        threads.ForEach(thread => thread.Join());
        failure?.Throw();
    }
}
