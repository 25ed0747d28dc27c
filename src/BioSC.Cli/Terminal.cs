using System.Diagnostics;
using System.Text;

namespace BioSC.Cli;

/// <summary>The command's standard streams and its Ctrl-C, which a test can stand in for.</summary>
internal sealed class Terminal(Stream output, Stream error)
{
    // A wrapper such as `dotnet run` or `timeout` can deliver one Ctrl-C twice.
    private static readonly TimeSpan Echo = TimeSpan.FromMilliseconds(500);

    private readonly Lock _gate = new();
    private CancellationTokenSource? _catcher;
    private long _caughtAt;
    private long _progressDue = Environment.TickCount64 + 300;
    private bool _hasStatus;

    /// <summary>For results. Buffered, and flushed when the command ends.</summary>
    public TextWriter Output { get; } = new StreamWriter(output, Encoding.Default, bufferSize: 1 << 14) { NewLine = "\n" };

    /// <summary>For progress and diagnostics.</summary>
    public TextWriter Error { get; } = new StreamWriter(error, Encoding.Default) { NewLine = "\n", AutoFlush = true };

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    /// <summary>The time between lines of progress where standard error is not a terminal.</summary>
    public TimeSpan LogInterval { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Standard output as bytes, after any text written so far.</summary>
    public Stream OutputStream()
    {
        Output.Flush();
        return output;
    }

    /// <summary>Shows one line of progress in place of the last, on a terminal only. Any thread may call it.</summary>
    public void ShowStatus(string text)
    {
        lock (_gate)
        {
            if (ErrorIsTerminal && Environment.GetEnvironmentVariable("TERM") != "dumb")
            {
                // Wrapping is off meanwhile, or a narrow window would scroll.
                Error.Write($"\r\e[?7l{text}\e[K\e[?7h");
                _hasStatus = true;
            }
        }
    }

    /// <summary>Like <see cref="ShowStatus"/>, but at most ten times a second, and not at all in a run too short to need it.</summary>
    public void ShowProgress(Func<string> text)
    {
        var (now, due) = (Environment.TickCount64, Interlocked.Read(ref _progressDue));
        if (now >= due && Interlocked.CompareExchange(ref _progressDue, now + 90, due) == due)
        {
            ShowStatus(text());
        }
    }

    public void ClearStatus()
    {
        lock (_gate)
        {
            if (_hasStatus)
            {
                Error.Write("\r\e[K");
                _hasStatus = false;
            }
        }
    }

    /// <summary>Runs work that a first Ctrl-C asks to stop. At any other time, and the second time, Ctrl-C ends the process.</summary>
    public T Interruptible<T>(Func<CancellationToken, T> work)
    {
        using var catcher = new CancellationTokenSource();
        SetCatcher(catcher);
        try
        {
            return work(catcher.Token);
        }
        finally
        {
            SetCatcher(null);
            ClearStatus();
        }
    }

    /// <summary>Delivers a Ctrl-C, and says whether the command deals with it.</summary>
    public bool Interrupt()
    {
        lock (_gate)
        {
            if (_catcher is { IsCancellationRequested: false })
            {
                _catcher.Cancel();
                ShowStatus("stopping; Ctrl-C again quits at once");
                _caughtAt = Stopwatch.GetTimestamp();
                return true;
            }

            return _caughtAt != 0 && Stopwatch.GetElapsedTime(_caughtAt) < Echo;
        }
    }

    private void SetCatcher(CancellationTokenSource? catcher)
    {
        lock (_gate)
        {
            _catcher = catcher;
        }
    }
}
