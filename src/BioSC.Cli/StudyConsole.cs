using BioSC.Studies;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Cli;

/// <summary>Shows the solves of a study on standard error: a live line on a terminal, and a line now and then in a log.</summary>
internal sealed class StudyConsole(Terminal terminal)
{
    private const long LogInterval = 10_000;

    private readonly Lock _gate = new();
    private long _lineDue = Environment.TickCount64 + LogInterval;

    public static StudyContext Context(Inputs inputs, Terminal terminal)
    {
        var console = new StudyConsole(terminal);
        return new StudyContext(DiskResultCache.ForUser())
        {
            Jobs = inputs.ThreadCount,
            MaximumSize = inputs.MaximumSize,
            Announce = console.Say,
            Progress = console.Show,
        };
    }

    private static string Describe(SweepProgress progress) =>
        $"{TerminalText.Printable(progress.Scenario)}: {progress.Done:N0} of {Numbers.Count(progress.Total, "point")}"
        + (progress.Reused > 0 ? $", {progress.Reused:N0} reused" : "") + (progress.Failed > 0 ? $", {progress.Failed:N0} failed" : "");

    private void Say(string message)
    {
        lock (_gate)
        {
            terminal.ClearStatus();
            terminal.Error.WriteLine(TerminalText.Printable(message));
            _lineDue = Environment.TickCount64 + LogInterval;
        }
    }

    private void Show(SweepProgress progress)
    {
        if (progress.Done == progress.Total)
        {
            terminal.ClearStatus();
        }
        else if (terminal.ErrorIsTerminal)
        {
            terminal.ShowProgress(() => Describe(progress));
        }
        else if (Environment.TickCount64 >= Interlocked.Read(ref _lineDue))
        {
            Say(Describe(progress));
        }
    }
}
