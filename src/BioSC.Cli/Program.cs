using System.Runtime.InteropServices;
using BioSC.Cli;
using BioSC.Files;

const PosixSignal FileTooLarge = (PosixSignal)25;

MemoryTuning.Apply();
var terminal = new Terminal(OrNothing(Console.OpenStandardOutput), OrNothing(Console.OpenStandardError))
{
    OutputIsTerminal = !Console.IsOutputRedirected,
    ErrorIsTerminal = !Console.IsErrorRedirected,
};
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, OnSignal);
using var quit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, OnSignal);

// Ignoring this signal turns a write past the file size limit into an ordinary error.
using var tooLarge = OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true);
return CommandLine.Run(args, terminal);

// The caller may have closed the stream.
static Stream OrNothing(Func<Stream> open)
{
    try
    {
        return open();
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException)
    {
        return Stream.Null;
    }
}

void OnSignal(PosixSignalContext context)
{
    context.Cancel = context.Signal == PosixSignal.SIGINT && terminal.Interrupt();
    if (!context.Cancel)
    {
        OutputFile.DiscardAll();
    }
}
