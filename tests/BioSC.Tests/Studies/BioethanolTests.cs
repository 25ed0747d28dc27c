using BioSC.Files;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Studies;
using BioSC.Tests.Support;

namespace BioSC.Tests.Studies;

/// <summary>The study's results. The optima were worked out apart from these models, by enumerating plant designs.</summary>
public class BioethanolTests
{
    private static readonly string[] Products = ["ethanol", "bakers", "torula"];

    [Theory]
    [InlineData("a", 91_491_671, 113_930, 2, 2, 2, 2)]
    [InlineData("b", 91_004_892, 101_646, 2, 2, 2, 2)]
    [InlineData("c", 80_748_949, 135_412, 3, 1, 2, 1)]
    [InlineData("d", 79_467_032, 109_624, 2, 2, 2, 2)]
    public void EachCaseIsProvedOptimalAndIsASolutionOfTheSlotModel(string name, double optimum, double ethanol, params int[] batches)
    {
        var (run, cache) = (Open($"case-{name}"), new MemoryCache());
        var solved = run.Solve();

        Assert.Equal(optimum, solved.Optimum, 1.0);
        Assert.InRange(solved.Result.Gap!.Value, 0, 1e-6);
        Assert.Equal(ethanol, solved["production", "ethanol", "f1"], 1.0);
        Assert.Equal(180_000 - ethanol, solved["production", "ethanol", "f3"], 1.0);
        Assert.Equal(batches, from plant in (string[])["f1", "f3"] from product in (string[])["ethanol", "torula"] select (int)solved["batches", product, plant]);
        Assert.Equal((305, 305), (solved["repetitions", "f1"], solved["repetitions", "f3"]));
        Assert.Equal(("", 0), (run.Messages, run.Announced.Count));
        Assert.Equal(solved.Optimum, SlotObjectiveAtItsStart(Open($"bioethanol/slot-{name}", cache), "production_share", "cycle_share", "item_bought"), 0.5);
        Assert.Equal(solved.Optimum, SlotObjectiveAtItsStart(Open($"bioethanol/nonlinear-{name}", cache)), 0.5);
    }

    // Table 8: sales of torula, ethanol and baker's yeast; transport of molasses and of those three; INSC, SCC and OC.
    [Theory]
    [InlineData("a", 9_131_314, 6_407_600, 154_800_000, 8_798_400, 1_251_400, 10_252, 7_654_000, 14_077, 1_850_000, 58_252_000, 400_326)]
    [InlineData("b", 8_736_880, 6_719_800, 154_800_000, 8_798_400, 2_218_500, 10_751, 7_860_700, 14_077, 1_850_000, 58_252_000, 421_159)]
    public void ThePapersPlansGiveTable8ExceptForInvestment(string name, double investment, params int[] printed)
    {
        var solved = Open($"bioethanol/plan-{name}").Solve();
        string[] products = ["torula", "ethanol", "bakers"];
        double[] lines =
        [
            .. products.Select(product => solved["sales", product]), solved["molasses_transport_cost"],
            .. products.Select(product => solved["product_transport_cost", product]), solved["installation_cost"], solved["cane_cost"], solved["operating_cost"],
        ];

        Assert.Equal(printed.Select(line => (double)line), lines, (line, ours) => Math.Abs(ours / line - 1) <= 1e-4);
        Assert.Equal(investment, solved["investment_cost"], 1.0);
    }

    [Fact]
    public void TheSequentialApproachPlansWhatNoPlantCanMake()
    {
        var first = Open("bioethanol/sequential-1").Solve();

        Assert.Equal(
            [151_039, 36_914, 28_193, 28_961, 7_078, 5_406],
            from plant in (string[])["f1", "f3"] from product in Products select Math.Round(first["production", product, plant]));
        Assert.Equal(SolveStatus.Infeasible, Open("bioethanol/sequential-2").Solve().Result.Status);
    }

    [Theory]
    [InlineData("one-plant")]
    [InlineData("two-plants")]
    [InlineData("one-plant", "horizon=5000", "yeast_price=20")]
    [InlineData("one-plant", "processing_time[torula,biomass]=20", "processing_time[ethanol,alcohol2]=9.5")]
    [InlineData("one-plant", "option_size[dryer,3]=900", "option_size[column,5]=7", "max_batches[torula]=1")]
    [InlineData("one-plant", "PLANT=[f2]", "CUSTOMER=[c1,c5,c7]", "min_demand[torula,c7]=9000", "yeast_price=0")]
    public void BothFormulationsAgreeOnReducedInstancesAndTheirWhatIfs(string name, params string[] settings)
    {
        var optimum = Open($"bioethanol/reduced/{name}-campaign", settings).Solve().Optimum;

        Assert.Equal(optimum, Open($"bioethanol/reduced/{name}-slot", settings).Solve().Optimum, 2e-6 * optimum);
        Assert.True(settings.Length == 0 || Math.Abs(optimum - Open($"bioethanol/reduced/{name}-campaign").Solve().Optimum) > 1000);
    }

    [Fact]
    public void BothFormulationsFollowAVariantThatDropsTheYeastLimit()
    {
        using var folder = new TemporaryFolder();
        double Optimum(string formulation, string model, string change)
        {
            folder.Write("variant.mod", $"include '{Repository.PathOf($"models/bioethanol/{model}.mod")}'; {change}");
            var scenario = folder.Write("variant.yaml", $"extends: '{Repository.PathOf($"scenarios/bioethanol/reduced/one-plant-{formulation}.yaml")}'\nmodel: variant.mod");
            return new StudyRun(scenario, DiskFileSystem.Instance, new StudyContext(new MemoryCache()), "yeast_per_ethanol[torula]=0.05").Solve().Optimum;
        }

        var optimum = Optimum("slot", "slot_a", "drop yeast_limit;");

        Assert.Equal(optimum, Optimum("campaign", "case_a", "drop yeast_limit;"), 2e-6 * optimum);
        Assert.True(optimum > Optimum("campaign", "case_a", "") + 1000);
    }

    [Theory]
    [InlineData("2", "", true)]
    [InlineData("2", "redeclare set LIMITED := {};", false)]
    [InlineData("0.5", "", false)]
    public void ALooserYeastLimitThanTheDesignsWereChosenForFailsACheck(string factor, string remedy, bool fails)
    {
        using var folder = new TemporaryFolder();
        folder.Write("variant.mod", $$"""
            include '{{Repository.PathOf("models/bioethanol/case_a.mod")}}';
            redeclare s.t. yeast_limit{i in YEAST, f in PLANT}: production[i, f] <= {{factor}} * yeast_per_ethanol[i] * production['ethanol', f];
            {{remedy}}
            """);
        var scenario = folder.Write("variant.yaml", $"extends: '{Repository.PathOf("scenarios/bioethanol/reduced/one-plant-campaign.yaml")}'\nmodel: variant.mod");
        var run = new StudyRun(scenario, DiskFileSystem.Instance, new StudyContext(new MemoryCache()));
        var solved = run.Solve();

        solved.Instance.CheckAfterSolve(solved.Result.Solution!, run.Diagnostics);

        Assert.Equal(fails, run.Diagnostics.HasErrors);
        Assert.Equal(fails, run.Messages.Contains("to loosen it, add: redeclare set LIMITED := {};", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("one-plant")]
    [InlineData("two-plants")]
    public void TheCompilersLinearisationGivesThePapersOptimumFromNoWeakerARelaxation(string name)
    {
        var (byHand, derived) = (Open($"bioethanol/reduced/{name}-slot"), Open($"bioethanol/reduced/{name}-nonlinear"));
        static double Relaxed(StudyRun run) => Solver.Solve(run.Generate().Problem, new SolverOptions { Relax = true }).Objective!.Value;
        var optimum = byHand.Solve().Optimum;

        Assert.Equal(optimum, derived.Solve().Optimum, 2e-6 * optimum);
        Assert.InRange(Relaxed(derived), optimum, Relaxed(byHand) + 1);
        Assert.Equal("", derived.Messages);
    }

    [Fact]
    public void OnlyTimingDataNeedsAnotherCatalogue()
    {
        var run = Open("case-a", "horizon=6000", "yeast_price=120", "PLANT=[f1,f2]", "option_size[dryer,5]=500", "max_demand[ethanol,c1]=0");
        var solved = run.Solve();

        Assert.Empty(run.Announced);
        Assert.InRange(solved["repetitions", "f1"] * solved["cycle_time", "f1"], 1, 6000);
    }

    [Fact]
    public void TheShippedCatalogueIsCurrent()
    {
        var run = Open("bioethanol/campaigns");
        var points = run.Study.Points(run.Diagnostics);
        using var stop = new CancellationTokenSource();
        var study = run.Study with { Context = new StudyContext(new MemoryCache()) { Cancellation = stop.Token } };
        var stored = new PointRunner(study, study.Sweep!.Outputs, run.Diagnostics) { BeforeSolving = stop.Cancel }.Run(points);

        Assert.True(stored.All(outcome => outcome.IsReused), "run: biosc sweep scenarios/bioethanol/campaigns.yaml --store");
        var cycles = stored.ToDictionary(outcome => outcome.Point.Inputs[0].Value.Number, outcome => outcome.Result!.Objective!.Value);
        Assert.Equal(566, cycles.Count);
        Assert.Equal([24.54, 31.87, 24.54, 31.87, 54.98, 33.21], ((int[])[223112, 222112, 313123, 111111, 432112, 333133]).Select(campaign => Math.Round(cycles[campaign], 4)));
        Assert.All(
            new PointRunner(study, study.Sweep.Outputs, run.Diagnostics) { IsFresh = true }.Run([.. points.Where((_, place) => place % 19 == 0)]),
            fresh => Assert.Equal(cycles[fresh.Point.Inputs[0].Value.Number], fresh.Result!.Objective!.Value, 1e-4));
    }

    internal static StudyRun Open(string scenario, params string[] settings) => Open(scenario, new MemoryCache(), settings);

    private static StudyRun Open(string scenario, MemoryCache cache, params string[] settings) =>
        new(Repository.PathOf($"scenarios/{scenario}.yaml"), DiskFileSystem.Instance, new StudyContext(cache), settings);

    // Every decision, flow and time is held at the campaign solution. Only the linearisations' own columns are left to fill.
    private static double SlotObjectiveAtItsStart(StudyRun slots, params string[] linearisedByHand)
    {
        var problem = slots.Generate().Problem;
        var start = slots.Study.StartFor(problem, slots.Diagnostics)!;
        Assert.Equal(
            linearisedByHand,
            Enumerable.Range(0, start.Length).Where(column => double.IsNaN(start[column])).Select(problem.FamilyOfColumn)
                .Where(family => family.HelperOf is null).Select(family => family.Name).Distinct());

        double[] Held(double[] bounds, double slack) =>
            [.. bounds.Select((bound, column) => double.IsNaN(start[column]) ? bound : start[column] + (problem.IsInteger[column] ? 0 : slack))];
        var result = Solver.Solve(problem with { ColumnLower = Held(problem.ColumnLower, -1e-5), ColumnUpper = Held(problem.ColumnUpper, 1e-5) }, new SolverOptions { Gap = 0 });
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Empty(SolutionCheck.Violations(problem, problem.SolutionAt(result.Solution!.ColumnValues), tolerance: 1e-4));
        return result.Objective!.Value;
    }
}
