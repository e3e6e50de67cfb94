#nullable enable
using System;
using System.Collections.Generic;

namespace Satisfice
{
    /// <summary>Whose turn it is, when it is no player's. Players are numbered from 0.</summary>
    public static class Turn
    {
        public const int Chance = -1;
        public const int Over = -2;
    }

    /// <summary>
    /// A game of your own. The first five functions are needed. They must never change a state, and
    /// may be called on any thread. The others are the hooks of docs/library.md.
    /// </summary>
    public sealed class Rules<TState> where TState : notnull
    {
        public Func<TState>? Start { get; set; }
        public Func<TState, int>? Turn { get; set; }
        public Func<TState, IEnumerable<int>>? Moves { get; set; }
        public Func<TState, int, TState>? After { get; set; }
        /// <summary>What a player gets once the game is over: from -1 to 1, unless there is a Range.</summary>
        public Func<TState, int, double>? Payoff { get; set; }

        /// <summary>
        /// A value that is equal for states that play alike, so that each is searched once. Without
        /// it, the state's own Equals and GetHashCode are used.
        /// </summary>
        public Func<TState, object>? Key { get; set; }
        /// <summary>A guess at a player's payoff, for where the search stops.</summary>
        public Func<TState, int, double>? Estimate { get; set; }
        /// <summary>What a learned model reads: as many numbers for every state, mostly 0.</summary>
        public Func<TState, IEnumerable<double>>? Features { get; set; }
        public Func<TState, int, string>? Name { get; set; }
        /// <summary>A move's weight. At chance's turn, its probability.</summary>
        public Func<TState, int, double>? Prior { get; set; }
        /// <summary>For a state, a move and a player.</summary>
        public Func<TState, int, int, double>? Reward { get; set; }
        public Func<TState, int, (double Low, double High)>? Range { get; set; }
        public Func<TState, int, string>? Sees { get; set; }
        public Func<TState, int>? Mover { get; set; }
        public Func<TState, int, double>? Habit { get; set; }
        public Func<TState, string>? Picture { get; set; }
        public Func<TState, TState>? Canonical { get; set; }
        public Func<TState, int, double>? Promise { get; set; }

        internal BoxedRules Boxed()
        {
            var own = (Rules<TState>)MemberwiseClone();
            return new BoxedRules(typeof(TState))
            {
                Start = own.Start == null ? null : () => own.Start(),
                Turn = Box(Turn),
                Moves = Box(Moves),
                After = own.After == null ? null : (state, move) => own.After((TState)state, move),
                Payoff = Box(Payoff),
                Key = Box(Key) ?? (state => state),
                Estimate = Box(Estimate),
                Features = Box(Features),
                Name = Box(Name),
                Prior = Box(Prior),
                Reward = own.Reward == null ? null : (state, move, player) => own.Reward((TState)state, move, player),
                Range = Box(Range),
                Sees = Box(Sees),
                Mover = Box(Mover),
                Habit = Box(Habit),
                Picture = Box(Picture),
                Canonical = own.Canonical == null ? null : state => own.Canonical((TState)state),
                Promise = Box(Promise),
            };
        }

        private static Func<object, T>? Box<T>(Func<TState, T>? hook) =>
            hook == null ? null : state => hook((TState)state);

        private static Func<object, int, T>? Box<T>(Func<TState, int, T>? hook) =>
            hook == null ? null : (state, number) => hook((TState)state, number);
    }

    /// <summary>The same with no type parameter, which a callback from C cannot have.</summary>
    internal sealed class BoxedRules
    {
        public BoxedRules(Type stateType) => StateType = stateType;

        public readonly Type StateType;
        public Func<object>? Start;
        public Func<object, int>? Turn, Mover;
        public Func<object, IEnumerable<int>>? Moves;
        public Func<object, int, object>? After;
        public Func<object, int, double>? Payoff, Estimate, Prior, Habit, Promise;
        public Func<object, object>? Key, Canonical;
        public Func<object, IEnumerable<double>>? Features;
        public Func<object, int, string>? Name, Sees;
        public Func<object, int, int, double>? Reward;
        public Func<object, int, (double Low, double High)>? Range;
        public Func<object, string>? Picture;

        /// <summary>What they last threw.</summary>
        public volatile Exception? Failure;
    }
}
