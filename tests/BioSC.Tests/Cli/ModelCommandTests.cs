using System.Text.Json;
using BioSC.Tests.Formats;
using BioSC.Tests.Support;

namespace BioSC.Tests.Cli;

/// <summary>The commands on models and scenarios.</summary>
public sealed class ModelCommandTests : IDisposable
{
    private const string Model = """
        set PLANT;
        param need;
        param rent{PLANT};
        var open{PLANT} binary;
        var size{PLANT} >= 2, <= 10;
        var rent_paid = sum{f in PLANT} rent[f] * open[f];
        var spare{f in PLANT} = 10 - size[f];
        maximize profit: 100 - rent_paid - sum{f in PLANT} size[f];
        s.t. enough:
            sum{f in PLANT} open[f] * size[f] >= need;

        """;

    private readonly TemporaryFolder _folder = new();

    public ModelCommandTests()
    {
        _folder.Write("plants.mod", Model);
        _folder.Write("talks.mod", $"{Model}printf 'before\\n';\nsolve;\nprintf 'open: %d\\n', sum{{f in PLANT}} open[f];\n");
        _folder.Write("base.yaml", "model: plants.mod\ndata: {PLANT: [north, New York], need: 7, rent: {north: 5, New York: 3}}\n");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public Task ResultsSpeakOfTheModelsOwnDeclarationsOnly()
    {
        var transcript = Biosc.Transcript(_folder, "solve", "./base.yaml", "--csv", "./out", "--json", "./out/all.json");

        return Verify(transcript + string.Concat(Directory.GetFiles(_folder["out"]).Order(StringComparer.Ordinal).Select(file => $"=== {Path.GetFileName(file)}\n{File.ReadAllText(file)}")));
    }

    [Fact]
    public Task Transcripts()
    {
        string[] commands = ["check ./plants.mod", "check ./talks.mod ./base.yaml", "solve ./talks.mod ./base.yaml --set need=15", "solve ./base.yaml --set need=21"];
        return Verify(string.Concat(commands.Select(command => Biosc.Transcript(_folder, command.Split(' ')))));
    }

    [Fact]
    public void WhatTheModelPrintsStaysOutOfPipedResults()
    {
        var matrix = Biosc.Run(_folder, "build", "./talks.mod", "./base.yaml", "-o", "-");
        var results = Biosc.Run(_folder, "solve", "./talks.mod", "./base.yaml", "--json", "-");

        Assert.Equal("before\n", matrix.Error);
        Assert.StartsWith("* Written by BioSC", matrix.Output, StringComparison.Ordinal);
        Assert.Equal(88, JsonDocument.Parse(results.Output).RootElement.GetProperty("objective").GetDouble());
        Assert.Matches("(?s)^before\n.*optimal.*open: 1\n$", results.Error);
    }

    [Fact]
    public void CheckWritesNoFileThatAModelNamesButBuildAppends()
    {
        var log = _folder.Write("log.txt", "kept\n");
        _folder.Write("logs.mod", $"var x; printf 'added\\n' >> '{log}';");

        Assert.Equal(0, Biosc.Run(_folder, "check", "./logs.mod").ExitCode);
        Assert.Equal("kept\n", File.ReadAllText(log));
        Assert.Matches("ms +rows +nonzeros +declaration\n", Biosc.Run(_folder, "build", "./logs.mod", "-o", "./p.lp", "--profile").Error);
        Assert.Equal("kept\nadded\n", File.ReadAllText(log));
    }

    [Fact]
    public void ResultsNeverReplaceATableThatWasRead()
    {
        _folder.Write("size.csv", "PLANT,rent\nnorth,1\n");
        _folder.Write("table.yaml", "model: plants.mod\ndata: {PLANT: [north], need: 3}\ntables: {rent: size.csv}\n");

        var result = Biosc.Run(_folder, "solve", "./table.yaml", "--csv", "./");

        Assert.Equal((2, true), (result.ExitCode, result.Error.Contains("[B004]", StringComparison.Ordinal)));
        Assert.Equal("PLANT,rent\nnorth,1\n", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Path, "*.csv"))));
    }

    [SkippableFact]
    public void CbcsSolutionGivesTheSameResultsAndRunsTheStatementsAfterSolve()
    {
        Biosc.Run(_folder, "build", "./talks.mod", "./base.yaml", "-o", "./p.mps");
        OtherSolvers.Cbc(_folder, "p.mps", "solve", "solution", "p.sol");

        var outside = Biosc.Run(_folder, "solve", "./talks.mod", "./base.yaml", "--solution", "./p.sol", "--json", "-");

        static string[] Values(ProgramResult result) => [.. result.Output.Split('\n').Where(line => line.Split('"') is not ["  ", "bound" or "gap" or "claimed_by", ..])];
        Assert.Equal(Values(Biosc.Run(_folder, "solve", "./talks.mod", "./base.yaml", "--json", "-")), Values(outside));
        Assert.EndsWith("open: 1\n", outside.Error, StringComparison.Ordinal);
    }
}
