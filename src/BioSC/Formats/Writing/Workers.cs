using System.Runtime.ExceptionServices;

namespace BioSC.Formats.Writing;

/// <summary>Shares numbered jobs among threads, which take them in order. Small work starts no thread at all.</summary>
internal static class Workers
{
    /// <param name="newWorker">Called once on each thread, so that what it returns can keep buffers of its own.</param>
    public static void Run(int jobs, int threads, Func<Action<int>> newWorker)
    {
        var taken = -1;
        ExceptionDispatchInfo? failure = null;
        Thread[] others = [.. Enumerable.Range(0, Math.Max(0, Math.Min(threads, jobs) - 1)).Select(_ => new Thread(Work) { IsBackground = true })];
        Array.ForEach(others, thread => thread.Start());
        Work();
        Array.ForEach(others, thread => thread.Join());
        failure?.Throw();

        void Work()
        {
            try
            {
                var worker = newWorker();
                while (Volatile.Read(ref failure) is null && Interlocked.Increment(ref taken) is var job && job < jobs)
                {
                    worker(job);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }
}
