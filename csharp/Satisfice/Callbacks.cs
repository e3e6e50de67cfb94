// The table of C functions that stands for rules in C#. Ahead-of-time compilers can call back only
// static methods that are marked for it, so the rules and each state cross as a GCHandle.
#nullable enable
using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using System.Text;

namespace Satisfice
{
    /// <summary>Mono and IL2CPP know it by its name.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    internal sealed class MonoPInvokeCallbackAttribute : Attribute
    {
        public MonoPInvokeCallbackAttribute(Type type) => Type = type;
        public Type Type { get; }
    }

    internal static unsafe class Callbacks
    {
        private const CallingConvention C = CallingConvention.Cdecl;
        [UnmanagedFunctionPointer(C)] private delegate void OfSelf(IntPtr self);
        [UnmanagedFunctionPointer(C)] private delegate void OfOld(IntPtr self, IntPtr state);
        [UnmanagedFunctionPointer(C)] private delegate IntPtr OfGame(IntPtr self, IntPtr answer);
        [UnmanagedFunctionPointer(C)] private delegate IntPtr OfState(IntPtr self, IntPtr state, IntPtr answer);
        [UnmanagedFunctionPointer(C)] private delegate IntPtr OfTwo(IntPtr self, IntPtr one, IntPtr other, IntPtr answer);
        [UnmanagedFunctionPointer(C)] private delegate IntPtr OfMove(IntPtr self, IntPtr state, long move, IntPtr answer);
        [UnmanagedFunctionPointer(C)] private delegate IntPtr OfPlayer(IntPtr self, IntPtr state, int player, IntPtr answer);
        [UnmanagedFunctionPointer(C)] private delegate IntPtr OfBoth(IntPtr self, IntPtr state, long move, int player, IntPtr answer);

        private static readonly IntPtr Threw = Marshal.StringToHGlobalAnsi("the rules threw an exception");

        // In the order of satisfice_rules. This list also keeps the delegates from being collected.
        private static readonly (Delegate? Function, Func<BoxedRules, object?> Hook)[] Functions =
        {
            (new OfSelf(Destroy), rules => rules),
            (new OfOld(Release), rules => rules),
            (new OfTwo(Equal), rules => rules),
            (new OfState(Hash), rules => rules),
            (new OfGame(Start), rules => rules.Start),
            (new OfState(Turn), rules => rules.Turn),
            (new OfState(Moves), rules => rules.Moves),
            (new OfMove(After), rules => rules.After),
            (new OfPlayer(Payoff), rules => rules.Payoff),
            (new OfMove(Name), rules => rules.Name),
            (new OfMove(Prior), rules => rules.Prior),
            (new OfBoth(Reward), rules => rules.Reward),
            (new OfPlayer(Range), rules => rules.Range),
            (new OfPlayer(Sees), rules => rules.Sees),
            (new OfState(Mover), rules => rules.Mover),
            default, // temperature
            default, // sharpest_temperature
            (new OfPlayer(Estimate), rules => rules.Estimate),
            (new OfMove(Habit), rules => rules.Habit),
            (new OfState(Features), rules => rules.Features),
            default, // move_features
            (new OfState(Picture), rules => rules.Picture),
            default, // position_text
            default, // parse_position
            default, // parse_move
            (new OfState(Canonical), rules => rules.Canonical),
            default, // draw
            default, // move_count
            (new OfMove(Promise), rules => rules.Promise),
            default, // proven
            default, // contenders
        };

        /// <summary>A satisfice_rules, every member of which is as wide as a pointer.</summary>
        public static IntPtr[] TableOf(BoxedRules rules)
        {
            var table = new List<IntPtr> { IntPtr.Zero, IntPtr.Zero, Keep(rules) };
            foreach (var (function, hook) in Functions)
                table.Add(function == null || hook(rules) == null ? IntPtr.Zero : Marshal.GetFunctionPointerForDelegate(function));
            table[0] = (IntPtr)(table.Count * IntPtr.Size);
            return table.ToArray();
        }

        public static IntPtr Keep(object value) => GCHandle.ToIntPtr(GCHandle.Alloc(value));
        public static object Kept(IntPtr handle) => GCHandle.FromIntPtr(handle).Target!;

        /// <summary>The arguments travel in this, so that no lambda captures any and makes garbage.</summary>
        private readonly struct Call
        {
            private readonly IntPtr self, state, answer;
            public readonly IntPtr Other;
            public readonly int Move, Player;

            public Call(IntPtr self, IntPtr state, IntPtr answer, long move = 0, int player = 0, IntPtr other = default) =>
                (this.self, this.state, this.answer, Move, Player, Other) = (self, state, answer, (int)move, player, other);

            public BoxedRules Rules => (BoxedRules)Kept(self);
            public object State => Kept(state);

            public void Give(int number) => *(int*)answer = number;
            public void Give(long number) => *(long*)answer = number;
            public void Give(double number) => *(double*)answer = number;
            public void Give((double Low, double High) range) => (((double*)answer)[0], ((double*)answer)[1]) = range;
            public void GiveState(object next) => *(IntPtr*)answer = Keep(next);

            // A satisfice_answer is three function pointers.
            public void Give(IEnumerable<int> moves)
            {
                var add = ((delegate* unmanaged[Cdecl]<IntPtr, long, void>*)answer)[0];
                foreach (int move in moves) add(answer, move);
            }

            public void Give(IEnumerable<double> numbers)
            {
                var add = ((delegate* unmanaged[Cdecl]<IntPtr, double, void>*)answer)[1];
                foreach (double number in numbers) add(answer, number);
            }

            public void Give(string text)
            {
                var add = ((delegate* unmanaged[Cdecl]<IntPtr, byte*, IntPtr, void>*)answer)[2];
                byte[] bytes = Encoding.UTF8.GetBytes(text);
                fixed (byte* first = bytes) add(answer, first, (IntPtr)bytes.Length);
            }
        }

        /// <summary>No exception may pass into C, so it is kept for the caller.</summary>
        private static IntPtr Run(Call call, Action<Call> body)
        {
            try
            {
                body(call);
                return IntPtr.Zero;
            }
            catch (Exception exception)
            {
                call.Rules.Failure = exception;
                return Threw;
            }
        }

        [MonoPInvokeCallback(typeof(OfSelf))]
        private static void Destroy(IntPtr self) => GCHandle.FromIntPtr(self).Free();

        [MonoPInvokeCallback(typeof(OfOld))]
        private static void Release(IntPtr self, IntPtr state) => GCHandle.FromIntPtr(state).Free();

        [MonoPInvokeCallback(typeof(OfTwo))]
        private static IntPtr Equal(IntPtr self, IntPtr one, IntPtr other, IntPtr answer) =>
            Run(new Call(self, one, answer, other: other),
                c => c.Give(c.Rules.Key!(c.State).Equals(c.Rules.Key(Kept(c.Other))) ? 1 : 0));

        [MonoPInvokeCallback(typeof(OfState))]
        private static IntPtr Hash(IntPtr self, IntPtr state, IntPtr answer) =>
            Run(new Call(self, state, answer), c => c.Give((long)c.Rules.Key!(c.State).GetHashCode()));

        [MonoPInvokeCallback(typeof(OfGame))]
        private static IntPtr Start(IntPtr self, IntPtr answer) =>
            Run(new Call(self, IntPtr.Zero, answer), c => c.GiveState(c.Rules.Start!()));

        [MonoPInvokeCallback(typeof(OfState))]
        private static IntPtr Turn(IntPtr self, IntPtr state, IntPtr answer) =>
            Run(new Call(self, state, answer), c => c.Give(c.Rules.Turn!(c.State)));

        [MonoPInvokeCallback(typeof(OfState))]
        private static IntPtr Moves(IntPtr self, IntPtr state, IntPtr answer) =>
            Run(new Call(self, state, answer), c => c.Give(c.Rules.Moves!(c.State)));

        [MonoPInvokeCallback(typeof(OfMove))]
        private static IntPtr After(IntPtr self, IntPtr state, long move, IntPtr answer) =>
            Run(new Call(self, state, answer, move), c => c.GiveState(c.Rules.After!(c.State, c.Move)));

        [MonoPInvokeCallback(typeof(OfPlayer))]
        private static IntPtr Payoff(IntPtr self, IntPtr state, int player, IntPtr answer) =>
            Run(new Call(self, state, answer, player: player), c => c.Give(c.Rules.Payoff!(c.State, c.Player)));

        [MonoPInvokeCallback(typeof(OfMove))]
        private static IntPtr Name(IntPtr self, IntPtr state, long move, IntPtr answer) =>
            Run(new Call(self, state, answer, move), c => c.Give(c.Rules.Name!(c.State, c.Move)));

        [MonoPInvokeCallback(typeof(OfMove))]
        private static IntPtr Prior(IntPtr self, IntPtr state, long move, IntPtr answer) =>
            Run(new Call(self, state, answer, move), c => c.Give(c.Rules.Prior!(c.State, c.Move)));

        [MonoPInvokeCallback(typeof(OfBoth))]
        private static IntPtr Reward(IntPtr self, IntPtr state, long move, int player, IntPtr answer) =>
            Run(new Call(self, state, answer, move, player), c => c.Give(c.Rules.Reward!(c.State, c.Move, c.Player)));

        [MonoPInvokeCallback(typeof(OfPlayer))]
        private static IntPtr Range(IntPtr self, IntPtr state, int player, IntPtr answer) =>
            Run(new Call(self, state, answer, player: player), c => c.Give(c.Rules.Range!(c.State, c.Player)));

        [MonoPInvokeCallback(typeof(OfPlayer))]
        private static IntPtr Sees(IntPtr self, IntPtr state, int player, IntPtr answer) =>
            Run(new Call(self, state, answer, player: player), c => c.Give(c.Rules.Sees!(c.State, c.Player)));

        [MonoPInvokeCallback(typeof(OfState))]
        private static IntPtr Mover(IntPtr self, IntPtr state, IntPtr answer) =>
            Run(new Call(self, state, answer), c => c.Give(c.Rules.Mover!(c.State)));

        [MonoPInvokeCallback(typeof(OfPlayer))]
        private static IntPtr Estimate(IntPtr self, IntPtr state, int player, IntPtr answer) =>
            Run(new Call(self, state, answer, player: player), c => c.Give(c.Rules.Estimate!(c.State, c.Player)));

        [MonoPInvokeCallback(typeof(OfMove))]
        private static IntPtr Habit(IntPtr self, IntPtr state, long move, IntPtr answer) =>
            Run(new Call(self, state, answer, move), c => c.Give(c.Rules.Habit!(c.State, c.Move)));

        [MonoPInvokeCallback(typeof(OfState))]
        private static IntPtr Features(IntPtr self, IntPtr state, IntPtr answer) =>
            Run(new Call(self, state, answer), c => c.Give(c.Rules.Features!(c.State)));

        [MonoPInvokeCallback(typeof(OfState))]
        private static IntPtr Picture(IntPtr self, IntPtr state, IntPtr answer) =>
            Run(new Call(self, state, answer), c => c.Give(c.Rules.Picture!(c.State)));

        [MonoPInvokeCallback(typeof(OfState))]
        private static IntPtr Canonical(IntPtr self, IntPtr state, IntPtr answer) =>
            Run(new Call(self, state, answer), c => c.GiveState(c.Rules.Canonical!(c.State)));

        [MonoPInvokeCallback(typeof(OfMove))]
        private static IntPtr Promise(IntPtr self, IntPtr state, long move, IntPtr answer) =>
            Run(new Call(self, state, answer, move), c => c.Give(c.Rules.Promise!(c.State, c.Move)));
    }
}
