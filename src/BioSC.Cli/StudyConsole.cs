using System.Diagnostics;
using BioSC.Studies;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Cli;

/// <summary>Shows the solves of a study on standard error: a live line on a terminal, and a line now and then in a log.</summary>
internal sealed class StudyConsole(Terminal terminal)
{
    private readonly Lock _gate = new();
    private long _saidAt = Stopwatch.GetTimestamp();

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
            _saidAt = Stopwatch.GetTimestamp();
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
        else if (Stopwatch.GetElapsedTime(Interlocked.Read(ref _saidAt)) >= terminal.LogInterval)
        {
            Say(Describe(progress));
        }
    }
}
