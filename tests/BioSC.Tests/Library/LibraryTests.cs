using System.Reflection;
using BioSC.Tests.Support;

namespace BioSC.Tests.Library;

public sealed class LibraryTests : IDisposable
{
    private const string Model = """
        set ITEM; param worth{ITEM}; param room;
        var take{ITEM, 1..2} binary;
        var taken = sum{i in ITEM, n in 1..2} take[i, n];
        maximize total: sum{i in ITEM, n in 1..2} worth[i] / n * take[i, n];
        s.t. fit: taken <= room;
        printf "before ";
        solve;
        printf "after %g", taken;
        data; set ITEM := a 7; param worth := a 4 7 3; param room := 1;
        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // Whatever is in this snapshot is promised for good: lines may be added, but never changed.
    [Fact]
    public Task ThePublicSurfaceIsPinned() => Verify(string.Join('\n', typeof(Compiler).Assembly.GetExportedTypes().OrderBy(type => type.FullName, StringComparer.Ordinal)
        .SelectMany(type => type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
            .Where(member => member is not (PropertyInfo or FieldInfo { IsSpecialName: true }))
            .Select(member => $"    {Describe(member)}").Order(StringComparer.Ordinal).Prepend(type.FullName))));

    [Fact]
    public void ItSolvesAndGivesValuesByNameAndIndex()
    {
        var output = new StringWriter();
        var compilation = Compile(Model, new CompileOptions { Settings = ["room=2"], Output = output });
        var answer = compilation.Solve(new SolveOptions { Gap = 0, Threads = 1 });

        Assert.Equal((1, 4, 4L), (compilation.RowCount, compilation.ColumnCount, compilation.NonzeroCount));
        Assert.Equal((AnswerStatus.Optimal, 7, 7, 0), (answer.Status, answer.Objective, answer.Bound, answer.Gap));
        Assert.Equal((1, 1, 0, 2), (answer.Value("take", "a", 1), answer.Value("take", 7m, 1.0), answer.Value("take", 7, 2L), answer.Value("taken")));
        Assert.Equal([["a", 1.0], [7.0, 1.0]], answer.Values("take").Where(entry => entry.Value == 1).Select(entry => entry.Index));
        Assert.Equal("before after 2", output.ToString());
        Assert.Throws<KeyNotFoundException>(() => answer.Value("take", "7", 1));
        Assert.Throws<KeyNotFoundException>(() => answer.Value("take", "a"));
        Assert.Throws<KeyNotFoundException>(() => answer.Values("tkae"));
        Assert.Throws<ArgumentException>(() => answer.Value("take", 'a', 1));
    }

    [Theory]
    [InlineData("out.mps")]
    [InlineData("out.lp.gz")]
    public void ItWritesWhatTheCommandDoes(string name)
    {
        Compile(Model).Write(_folder[name]);
        Biosc.Run(_folder, "build", "./model.mod", "-o", $"./command-{name}");

        Assert.Equal(File.ReadAllBytes(_folder[$"command-{name}"]), File.ReadAllBytes(_folder[name]));
    }

    [Fact]
    public void AFileThatCannotBeWrittenIsAnException()
    {
        Assert.Throws<IOException>(() => Compile(Model).Write(_folder["absent/out.mps"]));
        Assert.Throws<ArgumentException>(() => Compile(Model).Write(_folder["out.txt"]));
    }

    [Fact]
    public void AFaultInTheInputIsAMessage()
    {
        var compilation = Compile("var x;\nminimize cost: y;");

        var message = Assert.Single(compilation.Messages);
        Assert.Equal((false, true, _folder["model.mod"], 2, 16), (compilation.Succeeded, message.IsError, message.Path, message.Line, message.Column));
        Assert.Equal(Biosc.Run("check", _folder["model.mod"]).Error, $"{message}\n");
        Assert.Contains(message.Text, Assert.Throws<InvalidOperationException>(() => compilation.Solve()).Message, StringComparison.Ordinal);
        Assert.False(Compiler.Compile([_folder["absent.yaml"]]).Succeeded);
        Assert.False(Compile(Model, new CompileOptions { MaximumSize = 1 }).Succeeded);
    }

    [Theory]
    [InlineData("var x >= 0; c: x <= -1;", AnswerStatus.Infeasible)]
    [InlineData("var x >= 0; maximize o: x;", AnswerStatus.Unbounded)]
    [InlineData("var x >= 0; c: 1e18 * x <= 1;", AnswerStatus.Failed)]
    public void WithoutASolutionThereAreNoValues(string model, AnswerStatus status)
    {
        var answer = Compile(model).Solve();

        Assert.Equal((status, false, status == AnswerStatus.Failed), (answer.Status, answer.HasSolution, answer.Messages.Any(message => message.IsError)));
        Assert.Throws<InvalidOperationException>(() => answer.Value("x"));
    }

    [Fact]
    public void EachTokenStopsOnlyItsOwnCall()
    {
        using var source = new CancellationTokenSource();
        var compilation = Compiler.Compile([_folder.Write("model.mod", Model)], cancellationToken: source.Token);
        source.Cancel();

        Assert.Throws<OperationCanceledException>(() => Compiler.Compile([_folder["model.mod"]], cancellationToken: source.Token));
        Assert.Equal(AnswerStatus.Interrupted, compilation.Solve(cancellationToken: source.Token).Status);
        Assert.All(Enumerable.Range(0, 4).AsParallel().Select(_ => compilation.Solve()), answer => Assert.Equal(1, answer.Value("taken")));
    }

    [Fact]
    public void ItTakesDataAndAStartFromOtherResults()
    {
        _folder.Write("first.mod", "var level <= 3; var pick{i in 1..40} binary; maximize o: level + sum{i in 1..40} pick[i]; c{i in 2..40}: pick[i] = 0;");
        _folder.Write("first.yaml", "model: first.mod");
        _folder.Write("second.mod", "param level; var pick{1..40} binary; maximize o: level + sum{i in 1..40} i * pick[i]; c: sum{i in 1..40} (i + 5) * pick[i] <= 99;");
        var scenario = _folder.Write("second.yaml", "model: second.mod\nresults: {first: {scenario: first.yaml, data: {level: level}, start: true}}");

        var answer = Compiler.Compile([scenario]).Solve(new SolveOptions { TimeLimit = TimeSpan.Zero });

        Assert.Equal((AnswerStatus.TimeLimit, 4), (answer.Status, answer.Objective));
    }

    private static string Describe(MemberInfo member) => member switch
    {
        MethodBase method => $"{(method.IsStatic ? "static " : "")}{(method as MethodInfo)?.ReturnType} {method.Name}({string.Join(", ", method.GetParameters()
            .Select(parameter => $"{parameter.ParameterType} {parameter.Name}{(parameter.IsOptional ? " = default" : "")}"))})".TrimStart(),
        _ => $"{member.Name} = {((FieldInfo)member).GetRawConstantValue()}",
    };

    private Compilation Compile(string model, CompileOptions? options = null) => Compiler.Compile([_folder.Write("model.mod", model)], options);
}
