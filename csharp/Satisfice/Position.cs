#nullable enable
using System;
using System.Collections.Generic;
using static Satisfice.Native;

namespace Satisfice
{
    /// <summary>A move, or an outcome of chance.</summary>
    public sealed class Move
    {
        internal Move(MoveInfo info) => (Name, Number, Prior, Value, Probability) =
            (Text(info.Name), (int)info.Number, info.Prior, info.Value, info.Probability);

        public string Name { get; }
        /// <summary>What your own rules call it.</summary>
        public int Number { get; }
        public double Prior { get; }
        /// <summary>This and the probability come only from solving.</summary>
        public double Value { get; }
        public double Probability { get; }
    }

    /// <summary>A moment in a game. It never changes.</summary>
    public sealed class Position : IDisposable
    {
        private readonly Game game;

        internal Position(Game game, Status status, Handle handle)
        {
            (this.game, Handle) = (game, handle);
            game.Check(status);
        }

        internal Handle Handle { get; }

        /// <summary>A player from 0, Turn.Chance or Turn.Over.</summary>
        public int Turn => Read(info => info.Turn);
        public bool IsOver => Turn == Satisfice.Turn.Over;
        /// <summary>What Game.PositionFromText reads, if the game has a notation.</summary>
        public string Text => Read(info => Native.Text(info.Text));
        public string Picture => Read(info => Native.Text(info.Picture));
        /// <summary>With rules of your own, their state.</summary>
        public object? State => Read(info => info.State == IntPtr.Zero ? null : Callbacks.Kept(info.State));

        public IReadOnlyList<Move> Moves()
        {
            var moves = new Move[Read(info => info.MoveCount)];
            MoveInfo move = Sized<MoveInfo>();
            for (int index = 0; index < moves.Length; ++index)
            {
                game.Check(satisfice_position_move(Handle, (IntPtr)index, ref move));
                moves[index] = new Move(move);
            }
            GC.KeepAlive(Handle);
            return moves;
        }

        /// <summary>A move from the prior, which at chance's turn is a fair roll. A seed of 0 takes any.</summary>
        public Move Draw(ulong seed = 0)
        {
            MoveInfo info = Sized<MoveInfo>();
            game.Check(satisfice_position_draw(Handle, seed, ref info));
            var move = new Move(info);
            GC.KeepAlive(Handle);
            return move;
        }

        public Position After(string move) =>
            new Position(game, satisfice_position_after(Handle, Utf8(move), out Handle next), next);

        public double Payoff(int player)
        {
            game.Check(satisfice_position_payoff(Handle, player, out double payoff));
            return payoff;
        }

        public void Dispose() => Handle.Dispose();

        /// <summary>What the info points at lasts only as long as the handle.</summary>
        private T Read<T>(Func<PositionInfo, T> part)
        {
            PositionInfo info = Sized<PositionInfo>();
            game.Check(satisfice_position_describe(Handle, ref info));
            T value = part(info);
            GC.KeepAlive(Handle);
            return value;
        }
    }
}
