using System.CommandLine;
using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Diffing;
using BioSC.Diffing.Writing;
using BioSC.Files;
using BioSC.Formats;
using BioSC.Text;

namespace BioSC.Cli;

internal sealed class DiffCommand
{
    private readonly Option<string> _revision = new("--rev") { Description = "Compare INPUT as it is in this git revision with INPUT as it is now", HelpName = "REV" };
    private readonly Option<string> _as = new("--as") { Description = "Read OLD and NEW as if each stood at this path, for git difftool", HelpName = "PATH" };
    private readonly Option<string> _format = new("--format") { Description = "The form of the report (default text)", HelpName = "text|markdown|json" };
    private readonly Option<bool> _solve = new("--solve") { Description = "Also solve both sides and compare the answers" };
    private readonly Option<double?> _tolerance = NumberOption.Create(
        "--tolerance", "FRACTION", "Numbers this close, relative to their size, are the same (default 1e-12)", "a fraction from 0 to below 1", share => share is >= 0 and < 1);

    private readonly Command _command;
    private readonly SolvingOptions _solving;
    private readonly InputOptions _inputs;
    private readonly Invocation _invocation;

    private DiffCommand(Invocation invocation)
    {
        _command = new Command("diff", "Compare two formulations: what changed, in which rows, and to what effect") { _revision, _as, _format, _solve, _tolerance };
        (_solving, _inputs, _invocation) = (new SolvingOptions(_command), new InputOptions(_command), invocation);
        _command.Arguments[0].Description = "OLD and NEW (scenarios, models, or MPS or LP files), then any data files for both; with --rev, one input";
        _command.SetAction(Run);
    }

    private Terminal Terminal => _invocation.Terminal;

    public static Command Create(Invocation invocation) => new DiffCommand(invocation)._command;

    private static DiagnosticException Usage(string message) => new(Codes.Usage, message, hint: "write 'biosc diff OLD NEW [DATA...]' or 'biosc diff --rev REV INPUT'");

    private int Run(ParseResult parsed)
    {
        var (inputs, format) = (_inputs.Read(parsed), parsed.GetValue(_format) ?? "text");
        if (format is not ("text" or "markdown" or "json"))
        {
            throw new DiagnosticException(Codes.Usage, $"--format takes text, markdown or json, not '{format}'");
        }

        var (old, @new) = Sources(inputs.Paths, parsed.GetValue(_revision), parsed.GetValue(_as));
        try
        {
            return Compare(old, @new, inputs, parsed) is { } comparison ? Write(comparison, format) : ExitCode.BadInput;
        }
        finally
        {
            old.HandOver(_invocation.Diagnostics, alreadyTold: @new);
            @new.HandOver(_invocation.Diagnostics, alreadyTold: null);
        }
    }

    private (Source Old, Source New) Sources(IReadOnlyList<string> paths, string? revision, string? standIn)
    {
        if (revision is not null)
        {
            var git = standIn is null ? new GitFileSystem(revision, paths[0], _invocation, _invocation.Diagnostics) : throw Usage("--rev and --as cannot be used together");
            return (new Source($"{paths[0]} at {revision}", paths, git) { Whereabouts = $"as it is in {revision}" }, new Source(paths[0], paths, _invocation));
        }

        Source Of(string path, string side) => standIn is null
            ? new Source(path, [path, .. paths.Skip(2)], _invocation)
            : new Source($"{standIn} ({side})", [standIn, .. paths.Skip(2)], new StandIn(standIn, path, _invocation)) { Whereabouts = $"on the {side} side" };
        return paths.Count > 1 ? (Of(paths[0], "old"), Of(paths[1], "new")) : throw Usage("a diff needs two sides");
    }

    private Comparison? Compare(Source old, Source @new, Inputs inputs, ParseResult parsed)
    {
        if (old.IsMatrix && @new.IsMatrix && (old.Paths.Count > 1 || inputs.Settings.Count > 0))
        {
            throw Usage("MPS and LP files take no data and no --set");
        }

        _solving.Check(parsed, _invocation.Diagnostics);
        Source[] sources = [old, @new];
        Jobs.RunEach(old.IsMatrix && @new.IsMatrix ? inputs.ThreadCount : 1, () => old.Open(inputs.ThreadCount), () => @new.Open(inputs.ThreadCount));
        foreach (var source in sources.TakeWhile(_ => !sources.Any(other => other.Diagnostics.HasErrors)))
        {
            // A parameter that only one side has is set on that side; one that neither has is an error.
            var settings = inputs.Settings.Where(setting => source.Declares(setting) || !sources.Any(other => other.Declares(setting)));
            source.Generate(inputs with { Settings = [.. settings] }, _invocation);
        }

        if (sources.Any(source => source.Diagnostics.HasErrors))
        {
            return null;
        }

        var solves = parsed.GetValue(_solve);
        if (Array.Find(sources, source => source.Loaded is null) is { } bare && (solves || old.IsMatrix || @new.IsMatrix))
        {
            throw new DiagnosticException(Codes.NeedsData, $"'{bare.Label}' has no data, so it cannot be {(solves ? "solved" : "compared with an MPS or LP file")}",
                hint: "use a scenario, or name data files after the two sides");
        }

        var comparison = Comparison.Of(old.Side, @new.Side, parsed.GetValue(_tolerance) is { } share ? new Tolerance(share) : Tolerance.Default);
        return !solves ? comparison : Terminal.Interruptible(cancellation =>
            Solve(old, inputs, parsed, cancellation) is { } before && Solve(@new, inputs, parsed, cancellation) is { } after
                ? comparison with { Effect = Effect.Of(before, after, comparison.Formulation) }
                : null);
    }

    private Solved? Solve(Source source, Inputs inputs, ParseResult parsed, CancellationToken cancellation)
    {
        var (loaded, diagnostics) = (source.Loaded!, source.Diagnostics);
        NumberLimits.Check(loaded.Problem, diagnostics);
        var asked = loaded.Solver(diagnostics);
        var options = _solving.Read(parsed, asked with { Threads = inputs.Threads ?? asked.Threads });
        Terminal.ShowStatus($"solving {TerminalText.Printable(source.Label)}");
        return diagnostics.HasErrors ? null : Solved.Solve(loaded.Problem, options, solution => loaded.Instance?.EvaluateExpressions(solution, diagnostics) ?? [], cancellation);
    }

    private int Write(Comparison comparison, string format)
    {
        switch (format)
        {
            case "json":
                JsonDiff.Write(comparison, Terminal.OutputStream());
                break;
            case "markdown":
                MarkdownDiff.Write(comparison, Terminal.Output);
                break;
            default:
                var isColoured = Terminal.OutputIsTerminal && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && Environment.GetEnvironmentVariable("TERM") != "dumb";
                TextDiff.Write(comparison, Terminal.Output, isColoured);
                break;
        }

        return comparison.IsSame ? ExitCode.Done : ExitCode.Negative;
    }

    /// <summary>The disk, with one file in place of another.</summary>
    private sealed class StandIn(string path, string actual, IFileSystem disk) : IFileSystem
    {
        public byte[] ReadAllBytes(string asked) => disk.ReadAllBytes(Path.GetFullPath(asked) == Path.GetFullPath(path) ? actual : asked);
    }

    /// <summary>Where one side comes from, and what has been read of it.</summary>
    private sealed record Source(string Label, IReadOnlyList<string> Paths, IFileSystem Files)
    {
        private Project? _project;

        /// <summary>Tells the sides' diagnostics apart when their files have the same names.</summary>
        public string? Whereabouts { get; init; }

        public DiagnosticBag Diagnostics { get; } = new();

        public LoadedProblem? Loaded { get; private set; }

        public bool IsMatrix => MatrixReader.CanRead(Paths[0]);

        public Side Side => new(Label, _project?.Model, Loaded?.Problem, Loaded?.Instance);

        public bool Declares(string setting) => _project?.Model.Schema.Declarations.ContainsKey(setting.Split('=', '[')[0].Trim()) == true;

        public void Open(int threadCount)
        {
            _project = IsMatrix ? null : Project.Load(Paths, Files, Diagnostics);
            Loaded = IsMatrix && MatrixReader.Read(Paths[0], Files, Diagnostics, threadCount) is { } problem ? new LoadedProblem(problem) : null;
        }

        public void Generate(Inputs inputs, Invocation invocation)
        {
            if (_project is not null && (_project.HasData || inputs.Settings.Count > 0))
            {
                Loaded = LoadedProblem.Inspect(_project, inputs, invocation, Diagnostics);
            }
        }

        public void HandOver(DiagnosticBag all, Source? alreadyTold)
        {
            bool IsTold(Diagnostic warning) => warning.Severity == Severity.Warning && alreadyTold?.Diagnostics.Items.Any(other => other.Message == warning.Message) == true;
            foreach (var diagnostic in Diagnostics.Items.Where(diagnostic => !IsTold(diagnostic)))
            {
                all.Add(Whereabouts is null || diagnostic.Span.Source is null ? diagnostic : diagnostic.WithNote($"this is the file {Whereabouts}"));
            }
        }
    }
}
