// Kalah against Satisfice. Pits 0 to 5 and store 6 are yours, and 7 to 13 are the opponent's.
using Satisfice;

var rules = new Rules<Board>
{
    Start = () => new([4, 4, 4, 4, 4, 4, 0, 4, 4, 4, 4, 4, 4, 0], 0),
    Turn = board => board.Row(0) == 0 || board.Row(1) == 0 ? Turn.Over : board.Player,
    Moves = board => Enumerable.Range(0, 6).Where(pit => board.Pits[7 * board.Player + pit] > 0),
    After = (board, pit) => board.Sow(7 * board.Player + pit),
    Payoff = (board, player) => Math.Sign(board.Lead(player) + board.Row(player) - board.Row(1 - player)),
    Estimate = (board, player) => Math.Tanh(board.Lead(player) / 8.0),
    Key = board => new string([.. board.Pits.Select(seeds => (char)seeds), (char)board.Player]),
};
using var game = Game.FromRules(rules, "kalah", "usual_depth: 6");
using var levels = new Files();
if (args.Length > 0) levels.ReadFolder(args[0]); // Without levels of its own, it gets general ones.

Board board = rules.Start();
double level = 3;
while (rules.Turn(board) != Turn.Over)
{
    if (board.Player == 1)
    {
        using var agent = game.AgentAtLevel(level, levels);
        using var position = game.PositionOf(board);
        using var thinking = agent.StartChoosing(position, new() { Seconds = 0.1 });
        while (!thinking.IsDone) Thread.Sleep(16); // A game would draw a frame here.
        int pit = thinking.Wait().Number;
        Console.WriteLine($"It sows its pit {pit + 1}.");
        board = rules.After(board, pit);
        continue;
    }
    Console.WriteLine($"\n{Seeds(13, 12, 11, 10, 9, 8, 7)}\n   {Seeds(0, 1, 2, 3, 4, 5, 6)}");
    Console.WriteLine($"Difficulty [{new string('=', (int)(2 * level) - 1),-11}] {level:0.0}. Type a pit from 1 to 6, + or -.");
    string? typed = Console.ReadLine();
    if (typed == null) return;
    level = Math.Clamp(level + (typed == "+" ? 0.5 : typed == "-" ? -0.5 : 0), 1, 6);
    if (int.TryParse(typed, out int chosen) && rules.Moves(board).Contains(chosen - 1))
        board = rules.After(board, chosen - 1);
}
Console.WriteLine(rules.Payoff(board, 0) switch { > 0 => "You win.", < 0 => "You lose.", _ => "A draw." });

string Seeds(params int[] pits) => string.Concat(pits.Select(pit => $"{board.Pits[pit],3}"));

sealed record Board(int[] Pits, int Player)
{
    public int Row(int player) => Pits.Skip(7 * player).Take(6).Sum();
    public int Lead(int player) => Pits[7 * player + 6] - Pits[13 - 7 * player];

    public Board Sow(int pit)
    {
        int[] pits = [.. Pits];
        int store = 7 * Player + 6, seeds = pits[pit];
        for (pits[pit] = 0; seeds > 0; --seeds)
        {
            pit = (pit + 1) % 14 == 19 - store ? (pit + 2) % 14 : (pit + 1) % 14;
            ++pits[pit];
        }
        if (pit == store) return new(pits, Player);
        if (pit / 7 == Player && pits[pit] == 1 && pits[12 - pit] > 0)
        {
            pits[store] += pits[12 - pit] + 1;
            pits[pit] = pits[12 - pit] = 0;
        }
        return new(pits, 1 - Player);
    }
}
