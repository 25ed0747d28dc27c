namespace BioSC;

/// <summary>Shares numbered jobs between this thread and others, which take them in order. Small work starts no thread at all.</summary>
internal static class Jobs
{
    /// <param name="newWorker">Called once on each thread, so that what it returns can keep buffers of its own.</param>
    public static void Run(int count, int threadCount, Func<Action<int>> newWorker)
    {
        var (taken, hasFailed) = (-1, false);
        DeepStack.RunHereAndBeside(Math.Min(threadCount, count), () =>
        {
            try
            {
                var worker = newWorker();
                while (!Volatile.Read(ref hasFailed) && Interlocked.Increment(ref taken) is var job && job < count)
                {
                    worker(job);
                }
            }
            catch
            {
                Volatile.Write(ref hasFailed, true);
                throw;
            }
        });
    }

    public static void RunEach(int threadCount, params Action[] jobs) => Run(jobs.Length, threadCount, () => job => jobs[job]());
}
