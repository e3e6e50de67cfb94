// A plain program, so that it needs no package but ours.
using System.Reflection;
using System.Runtime.CompilerServices;
using Satisfice;

var tests = new Dictionary<string, Action>
{
    ["a shipped game has its known values, and a seed draws the same move"] = () =>
    {
        using var game = Game.Named("tictactoe");
        using var agent = game.LoadAgent("alpha=inf");
        using var corner = game.Start().After("a1");
        Check(corner.Text == ".../.../x.." && corner.Turn == 1 && corner.Moves().Count == 8);
        Result solved = agent.Solve(corner);
        Check(solved.Value == 0 && solved.Moves.Single(move => move.Probability > 0).Name == "b2");
        using var soft = game.AgentAtLevel(1.5);
        string Draws() => string.Concat(Enumerable.Range(1, 20).Select(seed => soft.Choose(corner, new() { Seed = (ulong)seed }).Move));
        Check(Draws() == Draws() && Draws().Distinct().Count() > 3);
    },
    ["rules in C# are played from their own state, on several threads"] = () =>
    {
        using var game = Game.FromRules(Stones(), "stones");
        using var agent = game.LoadAgent("alpha=inf");
        using var position = game.PositionOf((103, 1));
        Result chosen = agent.Choose(position, new() { Threads = 2 });
        Check(chosen.Number == 3 && chosen.Move == "trois ✓");
        Check(position.After(chosen.Move).State!.Equals((100, 0)));
        Check(Throws<SatisficeException>(() => game.PositionOf("a string")).Status == Status.BadInput);
    },
    ["chance, rewards, ranges and pictures reach the search"] = () =>
    {
        using var game = Game.FromRules(new Rules<int>
        {
            Start = () => 0,
            Turn = step => step == 0 ? 0 : step == 1 ? Turn.Chance : Turn.Over,
            Moves = _ => [1, 2],
            After = (step, move) => step == 0 ? move : 2 + move,
            Payoff = (step, _) => step == 3 ? 8 : 0,
            Prior = (step, move) => step == 0 ? 1 : move == 1 ? 0.25 : 0.75,
            Reward = (step, move, _) => step == 0 && move == 2 ? 1.5 : 0,
            Range = (_, _) => (0, 10),
            Picture = step => $"step {step}",
        }, "gamble", "players: [me]");
        Check(game.LoadAgent("alpha=inf").Solve(game.Start()).Moves.Select(move => move.Value).SequenceEqual([2, 1.5]));
        Check(game.Start().After("1").Picture == "step 1");
        Check(game.Start().After("2").Payoff(0) == 1.5);
    },
    ["hidden moves are solved"] = () =>
    {
        using var game = Game.FromRules(new Rules<string>
        {
            Start = () => "",
            Turn = sides => sides.Length == 2 ? Turn.Over : sides.Length,
            Moves = _ => [0, 1],
            After = (sides, side) => sides + side,
            Payoff = (sides, player) => (sides == "00" ? 1 : sides == "11" ? 0.5 : 0) * (1 - 2 * player),
            Sees = (sides, player) => player == 0 ? sides : $"{sides.Length}",
        }, "pennies");
        Check(Math.Abs(game.LoadAgent("alpha=inf").Solve(game.Start()).Value - 1.0 / 3) < 1e-4);
    },
    ["what the rules throw comes back, from either thread"] = () =>
    {
        var rules = Stones();
        rules.Payoff = (_, _) => throw new InvalidOperationException("no payoff today");
        using var game = Game.FromRules(rules, "stones");
        using var agent = game.LoadAgent("alpha=2");
        Check(Throws<SatisficeException>(() => agent.Choose(game.Start())).InnerException is InvalidOperationException);
        Check(Throws<SatisficeException>(() => agent.StartSolving(game.Start()).Wait()).Message == "no payoff today");
    },
    ["mistakes are named"] = () =>
    {
        Check(Throws<SatisficeException>(() => Game.Named("pig", "gaol: 5")).Message.Contains("did you mean 'goal'"));
        Check(Throws<SatisficeException>(() => Game.FromRules(new Rules<int>(), "empty")).Message.Contains("no 'start'"));
        var game = Game.Named("pig");
        Check(Throws<SatisficeException>(() => game.AgentAtLevel(1).Choose(Game.Named("connect4").Start())).Status == Status.BadHandle);
        game.Dispose();
        Throws<ObjectDisposedException>(() => game.Start());
    },
    ["a job is polled, hurried and cancelled"] = () =>
    {
        using var game = Game.Named("connect4");
        using var agent = game.LoadAgent("alpha=5,depth=full");
        using var hurried = agent.StartChoosing(game.Start(), new() { Seconds = 3600 });
        while (hurried.Work == 0) Thread.Yield();
        Check(!hurried.IsDone);
        hurried.Hurry();
        Check(hurried.Wait().Move.Length == 1 && hurried.IsDone);
        using var cancelled = agent.StartChoosing(game.Start(), new() { Seconds = 3600 });
        cancelled.Cancel();
        Throws<OperationCanceledException>(() => cancelled.Wait());
    },
    ["levels and a model are made, and loaded from bytes"] = () =>
    {
        using var game = Game.FromRules(Stones(), "stones", "usual_depth: 1");
        using var made = new Files();
        string warned = "";
        Game.Warning += warning => warned += warning;
        game.StartLearning(made, "stones.model", new() { Games = 2048 }).Wait();
        game.StartCalibrating(made, "stones.model", new() { Games = 10, Depth = 1 }).Wait();
        Check(warned.Contains("more games are needed"));
        using var loaded = new Files();
        foreach (var (name, bytes) in made.ToDictionary()) loaded.Add(name, bytes);
        Result chosen = game.AgentAtLevel(6, loaded).Choose(game.Start());
        Check(chosen.Number == 2 && chosen.Json.Contains("stones.model@"));
    },
    ["rules are let go once nothing uses them"] = () =>
    {
        WeakReference rules = PlayedAndDropped();
        for (int round = 0; round < 3; ++round)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
        Check(!rules.IsAlive);
    },
    ["every callback is a static method that an ahead-of-time compiler will keep"] = () =>
    {
        Type callbacks = typeof(Game).Assembly.GetType("Satisfice.Callbacks")!;
        var table = (Array)callbacks.GetField("Functions", BindingFlags.NonPublic | BindingFlags.Static)!.GetValue(null)!;
        var functions = table.Cast<ITuple>().Select(entry => entry[0]).OfType<Delegate>().ToList();
        Check(functions.Count > 5);
        foreach (Delegate function in functions)
        {
            var mark = function.Method.CustomAttributes.Single(attribute => attribute.AttributeType.Name == "MonoPInvokeCallbackAttribute");
            Check(function.Method.IsStatic && function.GetType().Equals(mark.ConstructorArguments[0].Value));
        }
    },
};

int failed = 0;
foreach (var (name, test) in tests)
{
    try
    {
        test();
    }
    catch (Exception exception)
    {
        Console.WriteLine($"FAILED: {name}\n{exception}");
        ++failed;
    }
}
Console.WriteLine($"{tests.Count - failed} passed, {failed} failed");
return failed;

// Take one to three stones, and whoever takes the last wins.
static Rules<(int Left, int Player)> Stones() => new()
{
    Start = () => (14, 0),
    Turn = state => state.Left > 0 ? state.Player : Turn.Over,
    Moves = state => Enumerable.Range(1, Math.Min(state.Left, 3)),
    After = (state, take) => (state.Left - take, 1 - state.Player),
    Payoff = (state, player) => player == state.Player ? -1 : 1,
    Name = (_, take) => take == 3 ? "trois ✓" : $"{take}",
    Features = state => Enumerable.Range(0, 8).Select(rest => state.Left % 4 + 4 * state.Player == rest ? 1.0 : 0),
};

[MethodImpl(MethodImplOptions.NoInlining)]
static WeakReference PlayedAndDropped()
{
    var rules = Stones();
    var held = new object();
    rules.Estimate = (_, _) => held.Equals(null) ? 1 : 0;
    var game = Game.FromRules(rules, "stones");
    game.AgentAtLevel(4).Choose(game.Start());
    return new WeakReference(held);
}

static void Check(bool holds, [CallerArgumentExpression(nameof(holds))] string claim = "")
{
    if (!holds) throw new InvalidOperationException($"this does not hold: {claim}");
}

static T Throws<T>(Action action) where T : Exception
{
    try
    {
        action();
    }
    catch (T exception)
    {
        return exception;
    }
    throw new InvalidOperationException($"no {typeof(T).Name} was thrown");
}
