#nullable enable
using System;
using System.Collections.Generic;
using static Satisfice.Native;

namespace Satisfice
{
    /// <summary>A member that is 0 keeps its default.</summary>
    public sealed class Options
    {
        /// <summary>A budget for a move, which picks its depth. For learning, how long.</summary>
        public double Seconds { get; set; }
        /// <summary>A budget for a move that gives the same depth on any machine.</summary>
        public ulong Nodes { get; set; }
        /// <summary>By default a move takes any, and learning and calibrating take 1.</summary>
        public ulong Seed { get; set; }
        /// <summary>How many to learn from, or to play for each comparison of levels.</summary>
        public ulong Games { get; set; }
        /// <summary>The top level's, in calibrating.</summary>
        public int Depth { get; set; }
        public int Threads { get; set; }
        /// <summary>The most bytes for an agent's table. The default is 64 MB.</summary>
        public uint Memory { get; set; }

        internal static TaskOptions For(Options? given, bool inBackground)
        {
            given ??= new Options();
            TaskOptions options = Sized<TaskOptions>();
            (options.Seconds, options.Nodes, options.Seed, options.Games) = (given.Seconds, given.Nodes, given.Seed, given.Games);
            (options.Depth, options.Threads, options.Memory) = (given.Depth, given.Threads, (IntPtr)given.Memory);
            options.InBackground = inBackground ? 1 : 0;
            return options;
        }
    }

    public sealed class Result
    {
        internal Result(TaskResult result, Move[] moves) => (Move, Number, Depth, Value, Moves, Json) =
            (Text(result.Move), (int)result.Number, result.Depth, result.Value, moves, Text(result.Json));

        /// <summary>The name of the move that was chosen.</summary>
        public string Move { get; }
        /// <summary>What your own rules call it.</summary>
        public int Number { get; }
        /// <summary>How far the agent looked. int.MaxValue is to the end of the game.</summary>
        public int Depth { get; }
        /// <summary>This and the moves come only from solving.</summary>
        public double Value { get; }
        public IReadOnlyList<Move> Moves { get; }
        /// <summary>As the command line's --json gives it.</summary>
        public string Json { get; }
    }

    /// <summary>Work on another thread. Disposing of it cancels it.</summary>
    public sealed class Job : IDisposable
    {
        private readonly Game game;
        private readonly Handle handle;

        internal Job(Game game, Status status, Handle handle)
        {
            (this.game, this.handle) = (game, handle);
            game.Check(status);
        }

        /// <summary>Whether Wait would return, or throw, at once.</summary>
        public bool IsDone => Poll(0, out _) != Status.Pending;

        /// <summary>Nodes visited, games learned from, or comparisons made, so far.</summary>
        public ulong Work
        {
            get
            {
                Poll(0, out TaskResult result);
                return result.Work;
            }
        }

        /// <summary>Throws SatisficeException, or OperationCanceledException after Cancel.</summary>
        public Result Wait()
        {
            game.Check(Poll(double.PositiveInfinity, out TaskResult found));
            var moves = new Move[(int)found.MoveCount];
            MoveInfo move = Sized<MoveInfo>();
            for (int index = 0; index < moves.Length; ++index)
            {
                game.Check(satisfice_task_move(handle, (IntPtr)index, ref move));
                moves[index] = new Move(move);
            }
            var result = new Result(found, moves);
            GC.KeepAlive(handle);
            return result;
        }

        public void Cancel() => Check(satisfice_task_cancel(handle));
        /// <summary>Has a move with a budget answer from the depth that it has reached.</summary>
        public void Hurry() => Check(satisfice_task_hurry(handle));
        public void Dispose() => handle.Dispose();

        private Status Poll(double seconds, out TaskResult result)
        {
            result = Sized<TaskResult>();
            return satisfice_task_poll(handle, seconds, ref result);
        }
    }
}
