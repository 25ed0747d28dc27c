using System.CommandLine;
using BioSC.Diagnostics;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Cli;

/// <summary>What a command is to work on.</summary>
/// <param name="Settings">The text of each <c>--set</c>.</param>
internal sealed record Inputs(IReadOnlyList<string> Paths, IReadOnlyList<string> Settings, int? Threads, long MaximumSize)
{
    public int ThreadCount => Threads ?? Environment.ProcessorCount;
}

/// <summary>The arguments that name a command's inputs.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> _paths = new("INPUT")
    {
        Description = "A scenario, a model followed by its data files, or an MPS or LP file",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string[]> _settings = new("--set") { Description = "Override a datum: name=value or 'name[a,b]=value'", HelpName = "NAME=VALUE" };
    private readonly Option<double?> _threads = NumberOption.Create(
        "--threads", "N", "Use at most this many threads", "a whole number from 1 to 1024", count => count is >= 1 and <= 1024 && double.IsInteger(count));

    private readonly Option<double?> _maximumSize = NumberOption.Create(
        "--max-size", "N", $"Allow this many rows, nonzeros or set members (default {Limits.Size})", "a whole number from 1 to 2e9", size => size is >= 1 and <= 2e9 && double.IsInteger(size));

    public InputOptions(Command command)
    {
        command.Add(_paths);
        command.Add(_settings);
        command.Add(_threads);
        command.Add(_maximumSize);
    }

    public Inputs Read(ParseResult parsed)
    {
        // The parser takes any word that it does not know for an input.
        var (command, paths) = (parsed.CommandResult.Command, parsed.GetValue(_paths) ?? []);
        return Array.Find(paths, path => path.StartsWith('-') && !File.Exists(path)) is { } option ? throw CommandLine.UnknownWord(option, command)
            : paths.Length == 0 ? throw new DiagnosticException(Codes.Usage, "name a scenario or a model", hint: $"see 'biosc {command.Name} --help'")
            : new Inputs(paths, parsed.GetValue(_settings) ?? [], (int?)parsed.GetValue(_threads), (long?)parsed.GetValue(_maximumSize) ?? Limits.Size);
    }
}

/// <summary>The options of a command that solves.</summary>
internal sealed class SolvingOptions
{
    private readonly Option<double?> _gap = NumberOption.Create(
        "--gap", "FRACTION", "Stop at this relative gap (default 0.0001)", "a fraction of 0 or more, such as 0.01 for 1%", gap => gap >= 0);

    private readonly Option<double?> _timeLimit = NumberOption.Create(
        "--time-limit", "SECONDS", "Stop after this long, keeping the best solution", "a number of seconds, 0 or more", seconds => seconds >= 0);

    private readonly Option<string[]> _highs = new("--highs") { Description = "Set one of HiGHS's own options", HelpName = "NAME=VALUE" };

    public SolvingOptions(Command command)
    {
        command.Add(_gap);
        command.Add(_timeLimit);
        command.Add(_highs);
    }

    /// <summary>Warns of choices that are allowed but unlikely to be meant.</summary>
    public void Check(ParseResult parsed, DiagnosticBag diagnostics) => SolverOptions.CheckGap(parsed.GetValue(_gap) ?? 0, diagnostics);

    /// <summary>The command line's choices, over those of the scenario.</summary>
    public SolverOptions Read(ParseResult parsed, SolverOptions scenario) => scenario with
    {
        Gap = parsed.GetValue(_gap) ?? scenario.Gap,
        TimeLimit = parsed.GetValue(_timeLimit) ?? scenario.TimeLimit,
        Highs =
        [
            .. scenario.Highs,
            .. (parsed.GetValue(_highs) ?? []).Select(setting => setting.Split('=', 2) is [var name, var value]
                ? new HighsOption(name, value)
                : throw new DiagnosticException(Codes.Usage, $"--highs takes NAME=VALUE, not '{setting}'")),
        ],
    };
}

internal static class NumberOption
{
    /// <param name="expected">Completes "takes ...", in the message for a value that is not valid.</param>
    public static Option<double?> Create(string name, string helpName, string description, string expected, Func<double, bool> isValid) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result =>
        {
            if (Numbers.TryParse(result.Tokens[0].Value, out var number) && isValid(number))
            {
                return number;
            }

            result.AddError($"{name} takes {expected}, not '{result.Tokens[0].Value}'");
            return null;
        },
    };
}
